# make lint     formatting and linters on all code, and the type checks on the source
# make format   rewrites the C files in the project's style
# make bench    the benchmarks of docs/performance.md, or those of PARTS

.PHONY: lint lint-packages lint-format lint-scripts lint-warnings lint-arm64 format bench

# Each version of LLVM lays code out and finds fault in its own way. This is Debian 12's.
LLVM_VERSION := 14
CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy

C_FILES := $(sort $(shell find src tests tools -name '*.[ch]'))
SHELL_FILES := .ci/run tools/completion.bash $(wildcard tools/*.sh tests/*.sh)
TIDY_TARGETS := $(addprefix tidy/,$(filter %.c,$(C_FILES)))

STRICT := -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wformat=2 \
          -Wstrict-prototypes -Wmissing-prototypes -Wundef -Wvla -Wwrite-strings -Werror

LINTS := lint-format lint-scripts lint-warnings lint-arm64 $(TIDY_TARGETS)
lint: $(LINTS)
$(LINTS): | lint-packages

# $(call require_llvm,VARIABLE)
require_llvm = $($(1)) --version 2>/dev/null | grep -q 'version $(LLVM_VERSION)\.' || \
    { echo "'$($(1))' is missing or not of LLVM $(LLVM_VERSION), which the project's style needs;" \
      "install that version, and set $(1) to its name" >&2; exit 1; }

lint-packages:
	@$(call require_llvm,CLANG_FORMAT)
	@$(call require_llvm,CLANG_TIDY)
	@$(call require,command -v clang,clang)
	@$(call require,command -v shellcheck,shellcheck)
	@$(call require,command -v flake8,flake8)
	@$(call require,command -v mypy,mypy)
	@$(call require,test -d /usr/aarch64-linux-gnu/include,libc6-dev-arm64-cross)

lint-format:
	@$(CLANG_FORMAT) --dry-run --Werror $(C_FILES)

lint-scripts:
	shellcheck $(SHELL_FILES)
	flake8 tests tools
	mypy --strict --cache-dir $(BUILD)/mypy tools

lint-warnings:
	$(MAKE) build/gcc/octdb build/gcc/lib/octdb.so BUILD=build/gcc CC=gcc WARNINGS='$(STRICT)'
	$(MAKE) build/clang/octdb build/clang/lib/octdb.so BUILD=build/clang CC=clang WARNINGS='$(STRICT)'

# Clang may call a helper that only its own runtime has, and the usual libgcc lacks. The headers of
# SQLite and cJSON are the same on every machine.
ARM64_OBJECTS := $(SOURCES:%.c=build/arm64/%.o)
lint-arm64:
	$(MAKE) $(ARM64_OBJECTS) BUILD=build/arm64 CC='clang --target=aarch64-linux-gnu' CFLAGS=-O1 \
	    CPPFLAGS='-isystem /usr/aarch64-linux-gnu/include'
	@! grep -l __muloti4 $(ARM64_OBJECTS)

tidy/%: % $(BUILD)/sql.h
	@$(CLANG_TIDY) --quiet $< -- $(PROJECT_CFLAGS) -Itests -fno-caret-diagnostics

format:
	@$(call require_llvm,CLANG_FORMAT)
	@$(CLANG_FORMAT) -i $(C_FILES)

BASELINES := $(addprefix $(BUILD)/tools/bench/,scalar_loop polygon_loop bulk_insert)

$(BASELINES:=.o): override CFLAGS += -O3
$(BASELINES): %: %.o $(filter $(BUILD)/src/support/% $(BUILD)/src/number/%,$(OBJECTS))
	$(LINK)

bench: $(PROGRAM) $(BASELINES)
	$(PYTHON) -B tools/bench/bench.py $(BUILD) $(PARTS)
