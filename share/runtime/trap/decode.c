#include "decode.h"

#include <Zydis/Zydis.h>
#include <string.h>

enum {
    MOST_FOLLOWED = 256, /* instructions, on all the paths after a comparison */
    EVEN = 1,
    ODD = 2
};

struct decoded {
    ZydisDecodedInstruction head;
    ZydisDecodedOperand operands[ZYDIS_MAX_OPERAND_COUNT];
};

static bool decode_at(struct decoded *decoded, const uint8_t *code) {
    ZydisDecoder decoder;
    ZydisDecoderInit(&decoder, ZYDIS_MACHINE_MODE_LONG_64, ZYDIS_STACK_WIDTH_64);
    return ZYAN_SUCCESS(ZydisDecoderDecodeFull(&decoder, code, ZYDIS_MAX_INSTRUCTION_LENGTH,
                                               &decoded->head, decoded->operands));
}

/* Which of `flags` some path from here reads before it changes them; all, if that is unclear. */
static ZydisAccessedFlagsMask flags_read(const uint8_t *code, ZydisAccessedFlagsMask flags,
                                         unsigned *budget) {
    ZydisAccessedFlagsMask read = 0;
    struct decoded next;
    while (flags & ~read) {
        if (*budget == 0 || !decode_at(&next, code))
            return flags | read;
        --*budget;
        const ZydisAccessedFlags *use = next.head.cpu_flags;
        const ZydisInstructionCategory category = next.head.meta.category;
        /* No flag outlives a call or a return. */
        if (category == ZYDIS_CATEGORY_CALL || category == ZYDIS_CATEGORY_RET)
            break;
        read |= use->tested & flags;
        flags &= ~(use->modified | use->set_0 | use->set_1 | use->undefined);
        code += next.head.length;
        if (category != ZYDIS_CATEGORY_COND_BR && category != ZYDIS_CATEGORY_UNCOND_BR)
            continue;
        /* Nor a jump through a register, which is a tail call or a switch. */
        if (next.operands[0].type != ZYDIS_OPERAND_TYPE_IMMEDIATE)
            break;
        const uint8_t *target = code + next.operands[0].imm.value.s;
        if (category == ZYDIS_CATEGORY_UNCOND_BR)
            code = target;
        else
            read |= flags_read(target, flags & ~read, budget);
    }
    return read;
}

static enum x86_question question_of_flags(const uint8_t *next) {
    unsigned budget = MOST_FOLLOWED;
    const ZydisAccessedFlagsMask read =
        flags_read(next, ZYDIS_CPUFLAG_CF | ZYDIS_CPUFLAG_ZF, &budget);
    return read & ZYDIS_CPUFLAG_CF ? X86_ASKS_ORDER : read ? X86_ASKS_EQUAL : X86_ASKS_NAN;
}

static enum x86_question question_of_predicate(unsigned predicate) {
    const unsigned relation = predicate % 4;
    return relation == 3 ? X86_ASKS_NAN : relation == 0 ? X86_ASKS_EQUAL : X86_ASKS_ORDER;
}

static int general_register(ZydisRegister name) {
    return name == ZYDIS_REGISTER_NONE  ? X86_NO_REGISTER
           : name == ZYDIS_REGISTER_RIP ? X86_NEXT_INSTRUCTION
                                        : ZydisRegisterGetId(name);
}

static struct x86_operand operand_of(const ZydisDecodedInstruction *head,
                                     const ZydisDecodedOperand *operand) {
    if (operand->type == ZYDIS_OPERAND_TYPE_MEMORY)
        return (struct x86_operand){X86_MEMORY,
                                    general_register(operand->mem.base),
                                    general_register(operand->mem.index),
                                    operand->mem.scale,
                                    operand->mem.disp.value,
                                    operand->size / 8U,
                                    operand->mem.segment == ZYDIS_REGISTER_FS,
                                    head->avx.broadcast.mode != ZYDIS_BROADCAST_MODE_INVALID};
    const ZydisRegisterClass class = operand->type == ZYDIS_OPERAND_TYPE_REGISTER
                                         ? ZydisRegisterGetClass(operand->reg.value)
                                         : ZYDIS_REGCLASS_INVALID;
    const bool vector =
        class == ZYDIS_REGCLASS_XMM || class == ZYDIS_REGCLASS_YMM || class == ZYDIS_REGCLASS_ZMM;
    if (!vector && class != ZYDIS_REGCLASS_MASK)
        return (struct x86_operand){.place = X86_NOWHERE};
    return (struct x86_operand){vector ? X86_VECTOR : X86_MASK,
                                ZydisRegisterGetId(operand->reg.value),
                                .bytes = operand->size / 8U};
}

static const struct x86_form {
    const char *stem; /* of the name, without the v, the order of operands and the type */
    enum x86_operation operation;
    unsigned subtracts;
    bool negates_product;
} forms[] = {{"add", X86_ADD, 0, false},
             {"sub", X86_ADD, EVEN | ODD, false},
             {"addsub", X86_ADD, EVEN, false},
             {"mul", X86_MUL, 0, false},
             {"div", X86_DIV, 0, false},
             {"hadd", X86_PAIRS, 0, false},
             {"hsub", X86_PAIRS, EVEN | ODD, false},
             {"fmadd", X86_FUSED, 0, false},
             {"fmsub", X86_FUSED, EVEN | ODD, false},
             {"fnmadd", X86_FUSED, 0, true},
             {"fnmsub", X86_FUSED, EVEN | ODD, true},
             {"fmaddsub", X86_FUSED, EVEN, false},
             {"fmsubadd", X86_FUSED, ODD, false},
             {"comi", X86_TEST_FLAGS, 0, false},
             {"ucomi", X86_TEST_FLAGS, 0, false},
             {"cmp", X86_TEST_LANES, 0, false},
             {"min", X86_SELECT, 0, false},
             {"max", X86_SELECT, 0, false}};

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* "cvtsd2ss", "cvttps2dq". */
static void read_conversion(struct x86_instruction *instruction, const char *name) {
    const char *two = strchr(name, '2');
    if (!two)
        return;
    instruction->single = two[-1] == 's';
    instruction->scalar = two[-2] == 's';
    if (strchr("sd", two[-1]) && strchr("sp", two[1]) && strchr("sd", two[2]) && !two[3])
        instruction->operation = instruction->single ? X86_WIDEN : X86_NARROW;
    else if (!strchr(two, 'h') && !strchr(two, 'b'))
        instruction->operation = X86_TO_INTEGER;
}

/* Returns the three digits that order the operands of a fused operation, or NULL. */
static const char *read_name(struct x86_instruction *instruction) {
    const char *name = instruction->name + !instruction->legacy;
    const size_t length = strlen(name);
    if (starts_with(name, "cvt")) {
        read_conversion(instruction, name);
        return NULL;
    }
    if (length < 3 || !strchr("sp", name[length - 2]) || !strchr("sd", name[length - 1]))
        return NULL;
    instruction->single = name[length - 1] == 's';
    instruction->scalar = name[length - 2] == 's';
    const char *order = strpbrk(name, "123");
    const size_t stem = order ? (size_t)(order - name) : length - 2;
    for (const struct x86_form *form = forms; form < forms + sizeof forms / sizeof *forms; form++)
        if (strlen(form->stem) == stem && starts_with(name, form->stem) &&
            (form->operation == X86_FUSED) == (order != NULL)) {
            instruction->operation = form->operation;
            instruction->subtracts = form->subtracts;
            instruction->negates_product = form->negates_product;
        }
    if (starts_with(name, "round") || starts_with(name, "rndscale"))
        instruction->operation = X86_TO_INTEGER;
    return instruction->operation == X86_FUSED ? order : NULL;
}

static void place_operands(struct x86_instruction *instruction, const struct x86_operand *operands,
                           unsigned count, const char *order) {
    const enum x86_operation operation = instruction->operation;
    const bool unary =
        operation == X86_NARROW || operation == X86_WIDEN || operation == X86_TO_INTEGER;
    const unsigned sources = order                      ? 3
                             : operation == X86_UNKNOWN ? count - !instruction->legacy
                             : unary                    ? 1
                                                        : 2;
    instruction->target = operands[0];
    instruction->upper = operands[order || count < 3 ? 0 : 1];
    for (unsigned i = 0; i < sources && i < X86_MOST_SOURCES; i++)
        instruction->sources[i] =
            operands[order ? (unsigned)(order[i] - '1') : count - sources + i];
}

bool x86_decode(struct x86_instruction *instruction, const uint8_t *code) {
    struct decoded decoded;
    if (!decode_at(&decoded, code))
        return false;
    const ZydisDecodedInstruction *head = &decoded.head;
    *instruction =
        (struct x86_instruction){.name = ZydisMnemonicGetString(head->mnemonic),
                                 .length = head->length,
                                 .legacy = head->encoding == ZYDIS_INSTRUCTION_ENCODING_LEGACY,
                                 .zeroing = head->avx.mask.mode == ZYDIS_MASK_MODE_ZEROING};
    const char *order = read_name(instruction);
    struct x86_operand operands[ZYDIS_MAX_OPERAND_COUNT] = {{.place = X86_NOWHERE}};
    unsigned count = 0;
    for (unsigned i = 0; i < head->operand_count_visible; i++) {
        const ZydisDecodedOperand *operand = &decoded.operands[i];
        if (operand->type == ZYDIS_OPERAND_TYPE_IMMEDIATE)
            instruction->predicate =
                (unsigned)operand->imm.value.u % (instruction->legacy ? 8 : 16);
        else if (operand->encoding == ZYDIS_OPERAND_ENCODING_MASK)
            instruction->mask = (uint8_t)ZydisRegisterGetId(operand->reg.value);
        else
            operands[count++] = operand_of(head, operand);
    }
    if (count < 2)
        return false;
    place_operands(instruction, operands, count, order);
    const unsigned bits = instruction->legacy ? 128 : head->avx.vector_length;
    const bool narrow_lanes = instruction->single && instruction->operation != X86_WIDEN;
    instruction->lanes = instruction->scalar ? 1 : bits / (narrow_lanes ? 32 : 64);
    if (instruction->operation == X86_TEST_FLAGS)
        instruction->question = question_of_flags(code + head->length);
    else if (instruction->operation == X86_TEST_LANES)
        instruction->question = question_of_predicate(instruction->predicate);
    return true;
}
