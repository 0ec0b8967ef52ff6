sources: [spec/acsl/thirds.h]
only: [lemma_thirds, lemma_place]
