/* Counts code that we did not compile. The invalid-operation exception is unmasked, so each
 * instruction that meets a mark traps, and is emulated. flopcheck, Python and Octave load this. */
#include "../pricing.h"
#include "emulate.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <xmmintrin.h>

#define EXPORTED __attribute__((visibility("default")))

/* `locate` is NULL, or sets FLOPCHECK_PLACE to "LINE FUNCTION FILE" of the script that runs. */
EXPORTED void flop_trap_arm(const char *trace_path, void (*locate)(void));
EXPORTED void mexFunction(void);

/* From version 10 on, Octave loads no MEX file that does not name its interface. */
// NOLINTNEXTLINE(bugprone-reserved-identifier): Octave sets the name.
EXPORTED const int __octave_mex_soversion__ = 1;

enum {
    INVALID_FLAG = 1 << 0,
    INVALID_MASK = 1 << 7,
    SINGLE_STEP_FLAG = 1 << 8,
    LONGEST_INSTRUCTION = 15,
    KNOWN_SLOTS = 1 << 17,
    TESTS_PLACED = 256 /* of one instruction; asking the script for its line is slow */
};

struct known_instruction {
    const uint8_t *address;
    uint8_t code[LONGEST_INSTRUCTION]; /* a compiler at run time may put other code there */
    uint32_t site;                     /* 0 until it has met data */
    uint64_t tests;                    /* how often it has tested data */
    struct x86_instruction instruction;
};

static struct known_instruction known[KNOWN_SLOTS];
static struct saved_layout layout;
static pthread_t armed_thread;
static void (*locate_in_script)(void);

/* Place 0 stands for any that is unknown. */
static uint32_t add_place(const struct trace_place *place) {
    if (flop_trace->place_count == MOST_PLACES)
        return 0;
    trace_places(flop_trace)[flop_trace->place_count] = *place;
    return flop_trace->place_count++;
}

static uint32_t place_in_binary(const uint8_t *address) {
    struct trace_place place = {.line = 0};
    Dl_info found;
    if (!dladdr(address, &found) || !found.dli_fname)
        return 0;
    snprintf(place.file, sizeof place.file, "%s", found.dli_fname);
    snprintf(place.function, sizeof place.function, "%s", found.dli_sname ? found.dli_sname : "");
    place.offset = (uint64_t)(address - (const uint8_t *)found.dli_fbase);
    return add_place(&place);
}

/* The trap is in the middle of arithmetic, where the interpreter holds no lock and can be asked. */
static uint32_t place_in_script(void) {
    struct trace_place place = {.line = 0};
    locate_in_script();
    const char *text = getenv("FLOPCHECK_PLACE");
    if (!text || sscanf(text, "%u %127s %511[^\n]", &place.line, place.function, place.file) != 3)
        return 0;
    for (uint32_t site = 1; site < flop_trace->place_count; site++) {
        const struct trace_place *other = &trace_places(flop_trace)[site];
        if (other->line == place.line && strcmp(other->file, place.file) == 0)
            return site;
    }
    return add_place(&place);
}

static _Noreturn void stop(enum watch watch, uint32_t site, const char *name) {
    record_event(&flop_trace->uncountable, watch, site);
    snprintf(flop_trace->instruction, sizeof flop_trace->instruction, "%s", name);
    _exit(0);
}

static bool look_up(struct known_instruction *entry, const uint8_t *address) {
    if (entry->address && entry->address == address &&
        memcmp(entry->code, address, entry->instruction.length) == 0)
        return true;
    *entry = (struct known_instruction){.address = NULL};
    if (!x86_decode(&entry->instruction, address))
        return false;
    entry->address = address;
    memcpy(entry->code, address, entry->instruction.length);
    return true;
}

static void note_guard(struct known_instruction *entry) {
    const enum x86_operation operation = entry->instruction.operation;
    if ((operation != X86_TEST_FLAGS && operation != X86_TEST_LANES) ||
        entry->instruction.question == X86_ASKS_NAN)
        return;
    entry->tests++;
    if (entry->tests <= TESTS_PLACED || entry->tests % TESTS_PLACED == 1)
        trace_places(flop_trace)[locate_in_script ? place_in_script() : entry->site].guards = true;
}

/* An invalid operation of the program's own runs masked, for one step. */
static void step_over(mcontext_t *machine) {
    machine->fpregs->mxcsr |= INVALID_MASK;
    machine->gregs[REG_EFL] |= SINGLE_STEP_FLAG;
}

static void on_step(__attribute__((unused)) int number, __attribute__((unused)) siginfo_t *info,
                    void *context) {
    mcontext_t *machine = &((ucontext_t *)context)->uc_mcontext;
    machine->fpregs->mxcsr &= ~(unsigned)INVALID_MASK;
    machine->gregs[REG_EFL] &= ~(greg_t)SINGLE_STEP_FLAG;
}

static void on_invalid(int number, siginfo_t *info, void *context) {
    mcontext_t *machine = &((ucontext_t *)context)->uc_mcontext;
    if (info->si_code == FPE_INTDIV || machine->fpregs->mxcsr & INVALID_MASK) {
        signal(number, SIG_DFL); /* a fault of the program's own, which now ends it */
        return;
    }
    if (flop_trace->phase == PHASE_OVER) {
        machine->fpregs->mxcsr |= INVALID_MASK;
        return;
    }
    const uint8_t *address = (const uint8_t *)machine->gregs[REG_RIP];
    const struct registers registers = {&layout, machine->gregs, (uint8_t *)machine->fpregs};
    const bool own_thread = pthread_equal(pthread_self(), armed_thread);
    struct known_instruction spare = {.address = NULL};
    struct known_instruction *entry =
        own_thread ? &known[(uintptr_t)address / 4 % KNOWN_SLOTS] : &spare;
    if (!look_up(entry, address) || !emulate_meets_data(&registers, &entry->instruction)) {
        step_over(machine);
        return;
    }
    if (!own_thread)
        stop(WATCH_THREAD, 0, "");
    if (!locate_in_script && !entry->site)
        entry->site = place_in_binary(address);
    const uint32_t site = locate_in_script && flop_trace->by_line ? place_in_script() : entry->site;
    enum watch watch = WATCH_INSTRUCTION;
    if (!emulate(&registers, &entry->instruction, site, &watch))
        stop(watch, locate_in_script ? place_in_script() : site, entry->instruction.name);
    if (!flop_trace->stop_if_uncountable)
        note_guard(entry);
    /* NumPy would warn of it. */
    machine->fpregs->mxcsr &= ~(unsigned)INVALID_FLAG;
}

void flop_trap_arm(const char *trace_path, void (*locate)(void)) {
    const int file = open(trace_path, O_RDWR | O_CLOEXEC);
    struct stat status;
    if (file < 0)
        return;
    struct trace *trace =
        fstat(file, &status) == 0
            ? mmap(NULL, (size_t)status.st_size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
            : MAP_FAILED;
    close(file);
    if (trace == MAP_FAILED || !emulate_begin(trace))
        return;
    layout = registers_layout();
    armed_thread = pthread_self();
    locate_in_script = locate;
    sigaction(SIGFPE, &(struct sigaction){.sa_sigaction = on_invalid, .sa_flags = SA_SIGINFO},
              NULL);
    sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = on_step, .sa_flags = SA_SIGINFO}, NULL);
    sigset_t ours;
    sigemptyset(&ours);
    sigaddset(&ours, SIGFPE);
    sigaddset(&ours, SIGTRAP);
    pthread_sigmask(SIG_UNBLOCK, &ours, NULL);
    trace->armed = true;
    _mm_setcsr(_mm_getcsr() & ~(unsigned)INVALID_MASK);
}

static void locate_in_octave(void) {
    int (*evaluate)(const char *) = dlsym(RTLD_DEFAULT, "mexEvalString");
    if (evaluate)
        evaluate("flopcheck_place ();");
}

/* Octave calls this with arguments, which it has no use for. So it needs none of Octave's headers. */
void mexFunction(void) {
    const char *path = getenv("FLOPCHECK_TRACE");
    if (path)
        flop_trap_arm(path, locate_in_octave);
}
