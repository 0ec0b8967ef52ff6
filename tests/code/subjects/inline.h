/* A header-only library: no file holds an external definition of this function. */
inline double difference(double a, double b) {
    return a - b;
}
