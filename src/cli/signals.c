#include "cli/signals.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "support/stop.h"

/* On a terminal, a line of progress or the echo of Ctrl-C is ended first. */
static volatile sig_atomic_t on_terminal;

static void leave(int number)
{
    (void)number;
    static const char message[] = "\noctdb: interrupted; the output is incomplete\n";
    const size_t start = on_terminal ? 0 : 1;
    const ssize_t written = write(STDERR_FILENO, message + start, sizeof message - 1 - start);
    (void)written;
    _exit(1);
}

static void defer(int number)
{
    (void)number;
    stop_request();
}

static bool handle(int number, void (*handler)(int), struct error *error)
{
    /* A shell has its background jobs ignore Ctrl-C, and that must hold. */
    struct sigaction action;
    if (number == SIGINT && sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN)
        return true;
    action = (struct sigaction){.sa_handler = handler, .sa_flags = SA_RESTART};
    return (sigemptyset(&action.sa_mask) == 0 && sigaction(number, &action, NULL) == 0) ||
           FAIL(error, "cannot handle signal %d: %s", number, strerror(errno));
}

bool signals_install(struct error *error)
{
    on_terminal = isatty(STDERR_FILENO);
    return handle(SIGPIPE, SIG_IGN, error) && handle(SIGXFSZ, SIG_IGN, error) &&
           handle(SIGINT, leave, error) && handle(SIGTERM, leave, error);
}

bool signals_defer(struct error *error)
{
    return handle(SIGINT, defer, error) && handle(SIGTERM, defer, error);
}

bool signals_restore(struct error *error)
{
    return handle(SIGPIPE, SIG_DFL, error) && handle(SIGXFSZ, SIG_DFL, error);
}
