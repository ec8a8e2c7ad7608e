# Targets: all, install, uninstall, dist, clean, and those of tests/rules.mk and tools/rules.mk.
# Nothing here installs a package; tools/bootstrap.sh does.

VERSION := 1.6.0

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
DOCDIR ?= $(PREFIX)/share/doc/octdb
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions

# `octdb shell` looks for the extension here, so this is no setting.
EXTENSIONDIR = $(BINDIR)/../lib

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

# A second configuration keeps apart with `make BUILD=build/NAME`.
BUILD ?= build/default
PROGRAM := $(BUILD)/octdb
EXTENSION := $(BUILD)/lib/octdb.so
COMPLETION := $(BUILD)/completion.bash

WARNINGS := -Wall -Wextra
PACKAGES := sqlite3 libcjson
PACKAGE_CFLAGS := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(PACKAGES) 2>/dev/null))
LIBS := $(shell $(PKG_CONFIG) --libs $(PACKAGES) 2>/dev/null) -lm -pthread
LIBS += $(if $(filter Darwin,$(shell uname -s)),-liconv)

# Linux hides POSIX unless it is asked for. The BSDs and macOS show all by default, and ignore
# _GNU_SOURCE, but would hide their own names behind _XOPEN_SOURCE.
# -fopenmp-simd only honours `#pragma omp simd`; it needs no OpenMP library.
# -fno-math-errno lets such a loop take square roots.
PROJECT_CFLAGS := -std=c11 -D_GNU_SOURCE -DOCTDB_VERSION='"$(VERSION)"' \
                  -pthread -fopenmp-simd -fno-math-errno -Isrc -I$(BUILD) $(PACKAGE_CFLAGS)
COMPILE = $(CC) $(PROJECT_CFLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
LINK = $(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(LIBS) $(LDLIBS) -o $@

SOURCES := $(filter-out src/functions/extension.c,$(sort $(shell find src -name "*.c")))
SQL := $(sort $(wildcard schema/views.sql schema/released/*.sql schema/queries/*.sql))
MIGRATIONS := $(sort $(wildcard migrations/*.sql))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/sql.o $(BUILD)/migrations.o

.PHONY: all packages install uninstall dist clean FORCE
.DELETE_ON_ERROR:

all: octdb lib/octdb.so $(COMPLETION)

octdb lib/octdb.so: %: $(BUILD)/% FORCE
	@mkdir -p $(@D)
	@cmp -s $< $@ || { rm -f $@ && cp $< $@; }

$(PROGRAM): $(OBJECTS)
	$(LINK)

$(BUILD)/%.o: %.c $(BUILD)/flags | $(BUILD)/sql.h
	@mkdir -p $(@D)
	$(COMPILE)

$(BUILD)/%.o: $(BUILD)/%.c $(BUILD)/flags | $(BUILD)/sql.h
	$(COMPILE)

# The extension is compiled apart, since it calls the SQLite of its host, which has no sanitizer.
# The linker takes from the archive only what the functions use.
SHARED_SOURCES := $(filter $(addsuffix /%,$(addprefix src/,support number geometry catalog query \
                  functions write)),$(SOURCES))
SHARED_OBJECTS := $(SHARED_SOURCES:%.c=$(BUILD)/shared/%.o) $(BUILD)/shared/sql.o \
                  $(BUILD)/shared/migrations.o
SHARED_LIBS := $(shell $(PKG_CONFIG) --libs libcjson 2>/dev/null) -lm -ldl
$(EXTENSION) $(BUILD)/shared/%.o: override CFLAGS := $(filter-out -fsanitize%,$(CFLAGS)) -fPIC \
                                                     -fvisibility=hidden -DOCTDB_EXTENSION

$(EXTENSION): $(BUILD)/shared/src/functions/extension.o $(SHARED_OBJECTS)
	@mkdir -p $(@D)
	rm -f $(BUILD)/shared/all.a
	$(AR) qcs $(BUILD)/shared/all.a $(SHARED_OBJECTS)
	$(CC) -shared $(CFLAGS) $(LDFLAGS) $< $(BUILD)/shared/all.a $(SHARED_LIBS) $(LDLIBS) -o $@

$(BUILD)/shared/%.o: %.c $(BUILD)/flags | $(BUILD)/sql.h
	@mkdir -p $(@D)
	$(COMPILE)

$(BUILD)/shared/%.o: $(BUILD)/%.c $(BUILD)/flags | $(BUILD)/sql.h
	@mkdir -p $(@D)
	$(COMPILE)

$(BUILD)/tools/completion: $(BUILD)/tools/completion.o $(filter-out %/cli/main.o,$(OBJECTS))
	$(LINK)

$(COMPLETION): $(BUILD)/tools/completion tools/completion.bash
	$< >$@
	cat tools/completion.bash >>$@

$(BUILD)/sql.h: tools/embed.sh $(SQL) | $(BUILD)/flags
	sh $< header $(SQL) >$@

$(BUILD)/sql.c: tools/embed.sh $(SQL) | $(BUILD)/flags
	sh $< source $(SQL) >$@

$(BUILD)/migrations.c: tools/embed.sh $(MIGRATIONS) | $(BUILD)/flags
	sh $< migrations $(MIGRATIONS) >$@

# Rewritten only when the compiler or its flags change, which then rebuilds everything.
$(BUILD)/flags: export FLAGS := $(CC) $(VERSION) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(BUILD)/flags: FORCE | packages
	@mkdir -p $(@D)
	@printf '%s\n' "$$FLAGS" | cmp -s - $@ || printf '%s\n' "$$FLAGS" >$@

# $(call require,TEST,DEBIAN PACKAGE)
require = $(1) >/dev/null 2>&1 || \
    { echo "missing package: $(2); install it, or run tools/bootstrap.sh" >&2; exit 1; }

packages:
	@$(call require,$(CC) --version,gcc)
	@$(call require,$(PKG_CONFIG) --version,pkg-config)
	@$(call require,$(PKG_CONFIG) --atleast-version=3.37 sqlite3,libsqlite3-dev (3.37 or later))
	@$(call require,$(PKG_CONFIG) --atleast-version=1.7.14 libcjson,libcjson-dev (1.7.14 or later))

MANUAL := $(wildcard docs/*.md docs/*.svg)

install: $(PROGRAM) $(EXTENSION) $(COMPLETION)
	mkdir -p "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(EXTENSIONDIR)" "$(DESTDIR)$(MANDIR)/man1" \
	    "$(DESTDIR)$(DOCDIR)/docs" "$(DESTDIR)$(COMPLETIONDIR)"
	install -m 755 $(PROGRAM) "$(DESTDIR)$(BINDIR)/octdb"
	install -m 755 $(EXTENSION) "$(DESTDIR)$(EXTENSIONDIR)/octdb.so"
	install -m 644 docs/octdb.1 "$(DESTDIR)$(MANDIR)/man1/octdb.1"
	install -m 644 README.md LICENSE "$(DESTDIR)$(DOCDIR)"
	install -m 644 $(MANUAL) "$(DESTDIR)$(DOCDIR)/docs"
	install -m 644 $(COMPLETION) "$(DESTDIR)$(COMPLETIONDIR)/octdb"

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/octdb" "$(DESTDIR)$(EXTENSIONDIR)/octdb.so" \
	    "$(DESTDIR)$(MANDIR)/man1/octdb.1" "$(DESTDIR)$(COMPLETIONDIR)/octdb" \
	    $(foreach file,README.md LICENSE $(MANUAL),"$(DESTDIR)$(DOCDIR)/$(file)")
	rmdir "$(DESTDIR)$(DOCDIR)/docs" "$(DESTDIR)$(DOCDIR)" 2>/dev/null || true

DISTRIBUTED := Makefile README.md LICENSE .ci .clang-format .clang-tidy .flake8 \
               docs migrations schema src tests tools
DISTDIR ?= .

dist:
	rm -rf $(BUILD)/dist
	mkdir -p $(BUILD)/dist/octdb-$(VERSION)
	cp -R $(DISTRIBUTED) $(BUILD)/dist/octdb-$(VERSION)
	tar -czf "$(DISTDIR)/octdb-$(VERSION).tar.gz" --exclude __pycache__ -C $(BUILD)/dist \
	    octdb-$(VERSION)
	rm -rf $(BUILD)/dist

# Catalogs are never removed.
clean:
	rm -rf build lib octdb octdb-$(VERSION).tar.gz

include tests/rules.mk tools/rules.mk

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
