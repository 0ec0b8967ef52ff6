/* Good's maps compute what their contracts say. */
#include "proofs/index/good_lemmas.h"

#include "impl/index/good.c"
