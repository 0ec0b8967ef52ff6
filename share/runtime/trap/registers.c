#include "registers.h"

#include <cpuid.h>
#include <string.h>

enum {
    XMM_OFFSET = 160,
    PARTS_IN_USE_OFFSET = 512,
    XSAVE_LEAF = 0xD,
    OSXSAVE = 1 << 27,
    LOW_VECTORS = 16
};

/* The bytes that each register has in a part, and how many registers there are. */
static const struct part_shape {
    unsigned bytes, count;
} part_shapes[SAVED_PARTS] = {[PART_XMM] = {16, 16},
                              [PART_YMM] = {16, 16},
                              [PART_MASKS] = {8, 8},
                              [PART_ZMM] = {32, 16},
                              [PART_MORE_ZMM] = {64, 16}};

struct saved_layout registers_layout(void) {
    struct saved_layout layout = {{[PART_XMM] = XMM_OFFSET}};
    unsigned a = 0, b = 0, c = 0, d = 0, enabled = 0;
    if (__get_cpuid(1, &a, &b, &c, &d) && c & OSXSAVE)
        __asm__("xgetbv" : "=a"(enabled), "=d"(d) : "c"(0));
    for (unsigned part = PART_YMM; part < SAVED_PARTS; part++)
        if (enabled >> part & 1 && __get_cpuid_count(XSAVE_LEAF, part, &a, &b, &c, &d))
            layout.offsets[part] = b;
    return layout;
}

/* A part that is not in use is all zero, whatever its memory holds. */
static bool is_in_use(const struct registers *registers, enum saved_part part) {
    const unsigned *offsets = registers->layout->offsets;
    return offsets[part] &&
           (!offsets[PART_YMM] || registers->saved[PARTS_IN_USE_OFFSET] >> part & 1);
}

static uint8_t *slot(const struct registers *registers, enum saved_part part, int number) {
    return registers->saved + registers->layout->offsets[part] +
           (size_t)number * part_shapes[part].bytes;
}

static void read_part(const struct registers *registers, enum saved_part part, int number,
                      uint8_t *to) {
    if (is_in_use(registers, part))
        memcpy(to, slot(registers, part, number), part_shapes[part].bytes);
}

static void write_part(const struct registers *registers, enum saved_part part, int number,
                       const uint8_t *from) {
    static const uint8_t zeros[sizeof(union vector)];
    const struct part_shape shape = part_shapes[part];
    if (!is_in_use(registers, part)) {
        if (!registers->layout->offsets[part] || memcmp(from, zeros, shape.bytes) == 0)
            return;
        memset(slot(registers, part, 0), 0, (size_t)shape.bytes * shape.count);
        registers->saved[PARTS_IN_USE_OFFSET] |= (uint8_t)(1U << part);
    }
    memcpy(slot(registers, part, number), from, shape.bytes);
}

static uint64_t general(const struct registers *registers, int number, unsigned length) {
    static const int slots[] = {REG_RAX, REG_RCX, REG_RDX, REG_RBX, REG_RSP, REG_RBP,
                                REG_RSI, REG_RDI, REG_R8,  REG_R9,  REG_R10, REG_R11,
                                REG_R12, REG_R13, REG_R14, REG_R15};
    if (number == X86_NEXT_INSTRUCTION)
        return (uint64_t)registers->general[REG_RIP] + length;
    return number == X86_NO_REGISTER ? 0 : (uint64_t)registers->general[slots[number]];
}

static const uint8_t *address_of(const struct registers *registers,
                                 const struct x86_operand *operand, unsigned length) {
    const uint64_t segment = operand->thread_local ? (uint64_t)__builtin_thread_pointer() : 0;
    return (const uint8_t *)(segment + general(registers, operand->number, length) +
                             general(registers, operand->index, length) * (uint64_t)operand->scale +
                             (uint64_t)operand->displacement);
}

union vector registers_read(const struct registers *registers,
                            const struct x86_instruction *instruction,
                            const struct x86_operand *operand, uint64_t lanes, unsigned width) {
    union vector value = {{0}};
    if (operand->place == X86_MEMORY) {
        const uint8_t *from = address_of(registers, operand, instruction->length);
        const unsigned bytes = operand->broadcast ? sizeof value : operand->bytes;
        for (unsigned at = 0; at + width <= bytes; at += width, lanes >>= 1)
            if (lanes & 1)
                memcpy(value.bytes + at, from + (operand->broadcast ? 0 : at), width);
    } else if (operand->place == X86_VECTOR && operand->number >= LOW_VECTORS) {
        read_part(registers, PART_MORE_ZMM, operand->number - LOW_VECTORS, value.bytes);
    } else if (operand->place == X86_VECTOR) {
        read_part(registers, PART_XMM, operand->number, value.bytes);
        read_part(registers, PART_YMM, operand->number, value.bytes + 16);
        read_part(registers, PART_ZMM, operand->number, value.bytes + 32);
    }
    return value;
}

void registers_write(const struct registers *registers, int number, const union vector *value) {
    if (number >= LOW_VECTORS) {
        write_part(registers, PART_MORE_ZMM, number - LOW_VECTORS, value->bytes);
        return;
    }
    write_part(registers, PART_XMM, number, value->bytes);
    write_part(registers, PART_YMM, number, value->bytes + 16);
    write_part(registers, PART_ZMM, number, value->bytes + 32);
}

uint64_t registers_read_mask(const struct registers *registers, int number) {
    union vector value = {{0}};
    read_part(registers, PART_MASKS, number, value.bytes);
    return value.doubles[0];
}

void registers_write_mask(const struct registers *registers, int number, uint64_t value) {
    write_part(registers, PART_MASKS, number, (union vector){.doubles = {value}}.bytes);
}
