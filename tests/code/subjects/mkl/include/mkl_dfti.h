/* A stand-in for MKL's header, with what share/peers/mkl.c uses. */
#ifndef MOCK_MKL_DFTI_H
#define MOCK_MKL_DFTI_H

#define MKL_LONG long
#define DFTI_NO_ERROR 0

enum DFTI_CONFIG_PARAM {
    DFTI_PLACEMENT,
    DFTI_THREAD_LIMIT,
    DFTI_CONJUGATE_EVEN_STORAGE,
    DFTI_INPUT_STRIDES,
    DFTI_OUTPUT_STRIDES
};
enum DFTI_CONFIG_VALUE {
    DFTI_DOUBLE,
    DFTI_COMPLEX,
    DFTI_REAL,
    DFTI_NOT_INPLACE,
    DFTI_COMPLEX_COMPLEX
};

typedef struct descriptor *DFTI_DESCRIPTOR_HANDLE;

long DftiCreateDescriptor(DFTI_DESCRIPTOR_HANDLE *handle, enum DFTI_CONFIG_VALUE precision,
                          enum DFTI_CONFIG_VALUE domain, long rank, ...);
long DftiSetValue(DFTI_DESCRIPTOR_HANDLE handle, enum DFTI_CONFIG_PARAM name, ...);
long DftiCommitDescriptor(DFTI_DESCRIPTOR_HANDLE handle);
long DftiComputeForward(DFTI_DESCRIPTOR_HANDLE handle, const double *in, double *out);
long DftiComputeBackward(DFTI_DESCRIPTOR_HANDLE handle, const double *in, double *out);
long DftiFreeDescriptor(DFTI_DESCRIPTOR_HANDLE *handle);

#endif
