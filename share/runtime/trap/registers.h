/* The registers of a thread that a signal has stopped, as the kernel saved them. */
#ifndef SHARE_RUNTIME_TRAP_REGISTERS_H
#define SHARE_RUNTIME_TRAP_REGISTERS_H

#include "decode.h"

#include <sys/ucontext.h>

union vector {
    uint8_t bytes[64];
    uint32_t floats[16];
    uint64_t doubles[8];
};

/* The numbers that XSAVE gives its parts. */
enum saved_part {
    PART_XMM = 1,
    PART_YMM = 2, /* bits 128 to 255 of the first 16 vectors */
    PART_MASKS = 5,
    PART_ZMM = 6,      /* their bits from 256 */
    PART_MORE_ZMM = 7, /* the other 16 */
    SAVED_PARTS
};

/* Where each part lies in the saved state; 0 for one that the processor lacks. */
struct saved_layout {
    unsigned offsets[SAVED_PARTS];
};

struct saved_layout registers_layout(void);

struct registers {
    const struct saved_layout *layout;
    greg_t *general;
    uint8_t *saved;
};

/* Of memory, only the `lanes` of that width that are asked for, as the rest may not be mapped. */
union vector registers_read(const struct registers *registers,
                            const struct x86_instruction *instruction,
                            const struct x86_operand *operand, uint64_t lanes, unsigned width);
void registers_write(const struct registers *registers, int number, const union vector *value);

uint64_t registers_read_mask(const struct registers *registers, int number);
void registers_write_mask(const struct registers *registers, int number, uint64_t value);

#endif
