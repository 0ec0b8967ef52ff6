/* Does an instruction on data in the processor's place, and records a step for each lane. */
#ifndef SHARE_RUNTIME_TRAP_EMULATE_H
#define SHARE_RUNTIME_TRAP_EMULATE_H

#include "../trace.h"
#include "registers.h"

/* The trace holds the steps of the inputs, each with its value as `a`. False if memory ran out. */
bool emulate_begin(struct trace *trace);

/* Whether any lane that it reads is data. */
bool emulate_meets_data(const struct registers *registers,
                        const struct x86_instruction *instruction);

/* Steps over it. False, with the reason, if it makes a count impossible. */
bool emulate(const struct registers *registers, const struct x86_instruction *instruction,
             uint32_t site, enum watch *watch);

#endif
