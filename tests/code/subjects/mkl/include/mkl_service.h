/* A stand-in for MKL's header, with what share/peers/mkl.c uses. */
#ifndef MOCK_MKL_SERVICE_H
#define MOCK_MKL_SERVICE_H

typedef struct {
    int MajorVersion, MinorVersion, UpdateVersion;
    const char *Processor;
} MKLVersion;

void mkl_get_version(MKLVersion *version);
void mkl_set_dynamic(int dynamic);
int mkl_get_max_threads(void);
void mkl_set_num_threads(int threads);

#endif
