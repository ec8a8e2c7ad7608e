# make test     the unit tests (cmocka), then the end-to-end tests of the installed program
# make sanitize the same under ASan and UBSan
# make race     the threaded builds under ThreadSanitizer
# make stress   several hundred seeded kills
# make limit    counts SHAPE up to its limit in GRID, and checks the result; minutes to an hour
# make judge    lattice points against Normaliz; it takes half a minute
# make typeset  tables and drawings through pdfLaTeX
# make fuzz     each reader under libFuzzer, for FUZZ_SECONDS each

PYTHON ?= python3
FUZZ_SECONDS ?= 180
SHAPE ?= octahedron
GRID ?= cube
LIMIT_DB ?= $(BUILD)/limit.db

.PHONY: test test-packages test-programs unit end-to-end sanitize race stress limit fuzz \
        fuzz-programs

TEST_HELPERS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/helpers/*.c))
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/*/test_*.c tests/*/*/test_*.c)))
FUZZERS := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/fuzz/fuzz_*.c)))
LIBRARY := $(filter-out $(BUILD)/src/cli/%,$(OBJECTS)) \
           $(BUILD)/src/cli/arguments.o $(BUILD)/src/cli/progress.o
VARIANTS := $(addprefix $(BUILD)/tests/,octdb-reader octdb-faulty)
ORACLES := $(addprefix $(BUILD)/tests/oracles/,search bands)

$(BUILD)/tests/%.o: PROJECT_CFLAGS += -Itests $(shell $(PKG_CONFIG) --cflags cmocka)

$(UNIT_TESTS): %: %.o $(TEST_HELPERS) $(LIBRARY)
	$(LINK) $(shell $(PKG_CONFIG) --libs cmocka)

$(BUILD)/tests/oracles/search: %: %.o
	$(LINK)

$(BUILD)/tests/oracles/bands: $(BUILD)/tests/oracles/bands.o \
        $(filter %/plain_sums.o %/plain_polygons.o,$(TEST_HELPERS)) \
        $(filter-out $(BUILD)/src/generate/%,$(LIBRARY))
	$(LINK)

# The program without any generator code. That this links shows that the query side needs none.
$(BUILD)/tests/octdb-reader: $(BUILD)/tests/variants/no_build.o \
        $(filter-out $(BUILD)/src/generate/% %/commands/build.o,$(OBJECTS))
	$(LINK)

# The program over a file system that fails on demand.
$(BUILD)/tests/octdb-faulty: $(BUILD)/tests/variants/faults.o $(OBJECTS)
	$(LINK)

test-packages: packages
	@$(call require,$(PKG_CONFIG) --exists cmocka,libcmocka-dev)
	@$(call require,command -v $(PYTHON),python3)
	@$(call require,command -v sqlite3,sqlite3)
	@$(call require,command -v gp,pari-gp)
	@$(call require,command -v assimp,assimp-utils)
	@$(call require,command -v mandoc,mandoc)

$(TEST_HELPERS) $(UNIT_TESTS:=.o): | test-packages
test-programs: $(PROGRAM) $(EXTENSION) $(COMPLETION) $(UNIT_TESTS) $(VARIANTS) $(ORACLES)

END_TO_END = OCTDB_BUILD="$(abspath $(BUILD))" $(PYTHON) -B -m unittest

# The end-to-end tests use what `make install` installs.
$(BUILD)/stage: test-programs FORCE
	rm -rf $@
	$(MAKE) --no-print-directory install DESTDIR=$@ PREFIX= BINDIR=/bin MANDIR=/share/man \
	    DOCDIR=/share/doc/octdb COMPLETIONDIR=/share/bash-completion/completions

unit: test-programs
	@for program in $(UNIT_TESTS); do $$program || exit 1; done

# One target for each file, so that `make -j` runs them side by side.
end-to-end: $(patsubst tests/cli/%.py,end-to-end/%,$(sort $(wildcard tests/cli/test_*.py)))

end-to-end/%: $(BUILD)/stage
	cd tests/cli && $(END_TO_END) $*

test: unit
	$(MAKE) --no-print-directory end-to-end

stress: $(BUILD)/stage
	cd tests/cli && OCTDB_STRESS=1 $(END_TO_END) -v test_interruptions

limit: $(PROGRAM) $(ORACLES)
ifeq ($(GRID),cube)
	sh tests/limit.sh $(BUILD) $(SHAPE) "$(LIMIT_DB)"
else
	sh tests/slanted_limit.sh $(BUILD) $(SHAPE) "$(LIMIT_DB)" $(GRID)
endif

.PHONY: judge judge-packages typeset typeset-packages
judge-packages:
	@$(call require,command -v normaliz,normaliz-bin)

judge: judge-packages $(PROGRAM)
	$(PYTHON) -B tests/judge.py $(PROGRAM)

typeset-packages:
	@$(call require,command -v pdflatex,texlive-latex-base)
	@$(call require,command -v pdftotext,poppler-utils)
	@$(call require,command -v rsvg-convert,librsvg2-bin)

typeset: typeset-packages $(PROGRAM)
	$(PYTHON) -B tests/typeset.py $(PROGRAM)

# A finding exits with 99, which no test expects.
SANITIZERS := -O1 -g -fno-sanitize-recover=all -fsanitize=address,undefined
sanitize:
	ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 OCTDB_SANITIZED=1 \
	    $(MAKE) test BUILD=build/sanitize CFLAGS='$(SANITIZERS)'

# The command line uses no more workers than there are cores, and this test does.
RACE_TEST := build/race/tests/generate/test_workers
race:
	$(MAKE) build/race/octdb $(RACE_TEST) BUILD=build/race CFLAGS='-O2 -g -fsanitize=thread'
	TSAN_OPTIONS=halt_on_error=1 $(RACE_TEST)
	sh tests/race.sh build/race/octdb

$(FUZZERS): %: %.o $(LIBRARY)
	$(LINK) -fsanitize=fuzzer

fuzz-programs: $(FUZZERS)

# New inputs collect in build/fuzz/corpus, and a finding is saved beside them.
fuzz:
	$(MAKE) fuzz-programs BUILD=build/fuzz CC=clang CFLAGS='$(SANITIZERS),fuzzer-no-link'
	@for name in $(notdir $(FUZZERS)); do \
	    mkdir -p build/fuzz/corpus/$$name && \
	    build/fuzz/tests/fuzz/$$name -max_total_time=$(FUZZ_SECONDS) -timeout=5 -verbosity=0 \
	        -print_final_stats=1 -dict=tests/fuzz/words.dict -artifact_prefix=build/fuzz/ \
	        build/fuzz/corpus/$$name tests/fuzz/seeds || exit 1; \
	done
