#include "support/threads.h"

#include <sched.h>
#include <string.h>
#include <unistd.h>

/* The workers need under 100 kB. The default of 8 MB each would strain a memory limit. */
#define STACK_BYTES ((size_t)1 << 20)

int threads_available(void)
{
    long count = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        count = CPU_COUNT(&allowed);
#endif
    return count < 1 ? 1 : count > MAX_THREADS ? MAX_THREADS : (int)count;
}

bool threads_start(struct threads *threads, int count, void *(*work)(void *), void *argument,
                   struct error *error)
{
    pthread_attr_t attributes;
    threads->started = 0;
    if (pthread_attr_init(&attributes) != 0)
        return FAIL_MEMORY(error);
    int code = pthread_attr_setstacksize(&attributes, STACK_BYTES);
    while (code == 0 && threads->started < count) {
        code = pthread_create(&threads->ids[threads->started], &attributes, work, argument);
        threads->started += code == 0;
    }
    pthread_attr_destroy(&attributes);
    return code == 0 ||
           FAIL(error, "cannot start a thread (%s); use fewer threads or raise the memory limit",
                strerror(code));
}

void threads_join(struct threads *threads)
{
    while (threads->started > 0)
        pthread_join(threads->ids[--threads->started], NULL);
}
