sources: [include/flopcheck/acsl/lemmas.h, include/flopcheck/acsl/witnesses.h]
