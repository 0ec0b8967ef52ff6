/* What an x86-64 instruction that trapped does, in the few terms that the emulator needs. */
#ifndef SHARE_RUNTIME_TRAP_DECODE_H
#define SHARE_RUNTIME_TRAP_DECODE_H

#include <stdbool.h>
#include <stdint.h>

enum x86_operation {
    X86_UNKNOWN,
    X86_ADD,
    X86_MUL,
    X86_DIV,
    X86_PAIRS, /* sums of neighbouring lanes */
    X86_FUSED,
    X86_NARROW,
    X86_WIDEN,
    X86_TEST_FLAGS, /* a comparison into the flags */
    X86_TEST_LANES, /* into lanes, or into a mask register */
    X86_SELECT,     /* a minimum or a maximum */
    X86_TO_INTEGER
};

enum x86_place {
    X86_NOWHERE,
    X86_VECTOR,
    X86_MASK,
    X86_MEMORY
};

enum {
    X86_NO_REGISTER = -1,
    X86_NEXT_INSTRUCTION = 16, /* as a base */
    X86_MOST_SOURCES = 3
};

struct x86_operand {
    enum x86_place place;
    int number; /* of the register, or of the base of an address */
    int index, scale;
    int64_t displacement;
    unsigned bytes;
    bool thread_local, broadcast;
};

/* Which questions about the order of two values a comparison asks. */
enum x86_question {
    X86_ASKS_NAN,
    X86_ASKS_EQUAL,
    X86_ASKS_ORDER
};

struct x86_instruction {
    enum x86_operation operation;
    const char *name;
    unsigned length;
    bool single;  /* its sources are floats */
    bool scalar;  /* lane 0 alone; the rest of 128 bits comes from `upper` */
    bool legacy;  /* it leaves the bits above 128 alone */
    bool zeroing; /* of the lanes that the mask leaves out */
    int mask;     /* 0 if there is none */
    unsigned lanes;
    unsigned subtracts; /* bit 0 for the even lanes, and bit 1 for the odd */
    bool negates_product;
    unsigned predicate;
    enum x86_question question;
    struct x86_operand target, upper;
    struct x86_operand sources[X86_MOST_SOURCES]; /* of a fused one: factor, factor, addend */
};

/* A comparison into the flags is followed through the code after it, to learn what it asks. */
bool x86_decode(struct x86_instruction *instruction, const uint8_t *code);

#endif
