#include "cli/progress.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "support/clock.h"

#define UPDATE_SECONDS 0.1
#define LINE_WIDTH 79

/* Until this much is done, or this much time has passed, the pace is only that of starting up. */
#define FIRST_SHARE 0.05
#define FIRST_SECONDS 5

/* In a second, the estimate falls to no less than this share of itself. */
#define STEEPEST_FALL 0.7

static struct text duration(double seconds)
{
    const long whole = lround(seconds);
    if (whole < 60)
        return text_format("%.*f s", seconds < 1 ? 2 : seconds < 10 ? 1 : 0, seconds);
    return whole < 3600 ? text_format("%ld min %02ld s", whole / 60, whole % 60)
                        : text_format("%ld h %02ld min", whole / 3600, whole / 60 % 60);
}

static void show(const char *line)
{
    (void)fprintf(stderr, "\r%-*s\r%s", LINE_WIDTH, "", line);
}

struct progress progress_begin(const char *variable, int64_t first, int64_t last, bool quiet)
{
    const double time = clock_now();
    const struct progress progress = {.shown = !quiet && first < last && isatty(STDERR_FILENO) != 0,
                                      .variable = variable,
                                      .first = first,
                                      .last = last,
                                      .started = time,
                                      .updated = time,
                                      .marks = {{time, 0}, {time, 0}}};
    if (progress.shown)
        show(text_format("%s = %" PRId64 " of %" PRId64, variable, first, last).chars);
    return progress;
}

/* The start is slower than the measure of work suggests, so the pace is measured from a mark that
 * moves on. It stays at about half of the time that has passed. */
static void move_marks(struct progress *progress, struct progress_mark now)
{
    if (now.time - progress->started >= 1.5 * (progress->marks[1].time - progress->started)) {
        progress->marks[0] = progress->marks[1];
        progress->marks[1] = now;
    }
}

double progress_estimate(struct progress *progress, struct progress_mark now)
{
    move_marks(progress, now);
    const struct progress_mark from = progress->marks[0];
    const double left = (now.time - from.time) * (1 - now.done) / (now.done - from.done);
    if (now.done >= FIRST_SHARE || now.time - progress->started >= FIRST_SECONDS)
        progress->left =
            fmax(left, progress->left * pow(STEEPEST_FALL, now.time - progress->updated));
    progress->updated = now.time;
    progress->done = now.done;
    return progress->left;
}

static bool is_due(const struct progress *progress, bool has_moved)
{
    return progress->shown && has_moved && clock_now() - progress->updated >= UPDATE_SECONDS;
}

static void append_time_left(struct progress *progress, double done, struct text *line)
{
    const double left = done > progress->done
                            ? progress_estimate(progress, (struct progress_mark){clock_now(), done})
                            : progress->left;
    if (left > 0 && done < 1)
        text_append(line, ", about %s left", duration(left).chars);
}

void progress_update(struct progress *progress, int64_t reached)
{
    const int64_t base = progress->first * progress->first; /* squares stay below 2^47 */
    const int64_t whole = progress->last * progress->last - base;
    const double done = whole > 0 ? (double)(reached * reached - base) / (double)whole : 0;
    if (!is_due(progress, done > progress->done))
        return;
    struct text line = text_format("%s = %" PRId64 " of %" PRId64 ", %.0f%%", progress->variable,
                                   reached, progress->last, floor(100 * done));
    append_time_left(progress, done, &line);
    show(line.chars);
}

void progress_update_share(struct progress *progress, double done, int64_t kept)
{
    if (!is_due(progress, done > progress->done || kept > progress->kept))
        return;
    progress->kept = kept;
    struct text line = text_format("%.1f%% of the work to %s = %" PRId64, floor(1000 * done) / 10,
                                   progress->variable, progress->last);
    append_time_left(progress, done, &line);
    if (kept > progress->first)
        text_append(&line, "; kept to %" PRId64, kept);
    show(line.chars);
}

void progress_watch(void *context, double done)
{
    struct progress *progress = context;
    if (done >= 1) {
        progress_end(progress);
        *progress = (struct progress){0};
    } else if (progress->started == 0) {
        *progress = progress_begin("", 0, 0, true);
        progress->shown = isatty(STDERR_FILENO) != 0;
    } else if (is_due(progress, done > progress->done)) {
        struct text line = text_format("%.1f%% of the classes", floor(1000 * done) / 10);
        append_time_left(progress, done, &line);
        show(line.chars);
    }
}

struct text progress_end(struct progress *progress)
{
    if (progress->shown)
        show("");
    progress->shown = false;
    return duration(clock_now() - progress->started);
}
