/* The report on one figure that `show` and `identify` print, as text or JSON. */
#ifndef OCTDB_WRITE_REPORT_H
#define OCTDB_WRITE_REPORT_H

#include "geometry/description.h"
#include "write/json.h"

struct report {
    const struct description *description;
    const struct class_record *record; /* a solid's class, or NULL if it is not known */
    const char *why_no_label;          /* for a solid without one */
    int64_t grid;                      /* the k for which to give N(O,k), or -1 */
    bool orbit;                        /* whether to list the images in the box */
};

/* The figures to picture: the images in the box, or else the one figure where it lies. Returns how
 * many there are. */
int report_figures(const struct report *report, const struct figure **figures);

bool report_text(const struct report *report, struct output *output, struct error *error);
struct json report_object(const struct report *report);

#endif
