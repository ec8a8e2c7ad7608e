/* Finds the rays of a strip, and the rows at which each opens, turns and closes.
 *
 * For each lead, delta is quadratic in q, and strictly monotonic from q = r on. So for one r and s
 * the strip's rays are an interval of q, which two square roots give. */
#include "generate/sums/solids/ray_sweep.h"

#define MAX_TURNS 4
#define MAX_WORDS (2 * (MAX_TURNS + 2)) /* in the events of one ray */

/* Rays that wait to be measured. They are gathered until they fill a block. */
struct gathered {
    _Alignas(64) int32_t r[2 * BLOCK];
    int32_t qs[2 * BLOCK]; /* q, with s + r above it */
    int count;
};

/* A block of rays, by their buckets. A bucket of 0 stands for no event. */
struct ray_buckets {
    _Alignas(64) int32_t open[BLOCK];
    int32_t close[BLOCK], turns[MAX_TURNS][BLOCK];
    uint32_t words[2][BLOCK];
};

/* A ray's lead holds from when it has caught up with all the slower ones until a faster one catches
 * up with it. Takeovers on the other sides are turns only within that stretch. */
INLINE void put_ray(struct ray_buckets *buckets, int i, struct strip strip, int lead,
                    struct ray ray)
{
    const int32_t start = ray_start(ray, strip.kappa),
                  start_t = start + lead_shift(strip.shape, lead, ray);
    const struct ray_sides sides = ray_sides(strip.shape, ray, start);
    const int32_t past = (strip.last_t - start_t + 2) >> 1; /* these count steps from the start */
    int32_t begin = larger((strip.first_t - start_t + 1) >> 1, 0), end = past;
#pragma GCC unroll 4
    for (int other = 0; other < ray_leads(strip.shape); other++)
        if (other < lead)
            begin = larger(begin, rival_catch_up(sides.leads[other], sides.leads[lead]));
        else if (other > lead)
            end = smaller(end, rival_catch_up(sides.leads[lead], sides.leads[other]));

    const int32_t offset =
        (sides.leads[lead].value - start_t * start_t - strip.kappa * strip.base) >>
        (strip.kappa >> 1);
    const int32_t at_start = strip_bucket(start_t, offset & 1), step = strip_bucket(2, 0);
    buckets->open[i] = choose(begin < end, at_start + step * begin, 0);
    buckets->close[i] = choose(end < past, at_start + step * end, 0);
    ray_event_pack((struct ray_event){ray, lead, offset >> 1}, &buckets->words[0][i],
                   &buckets->words[1][i]);

    const struct takeovers z = rivals_takeovers(sides.z);
    const int32_t turns[MAX_TURNS] = {rivals_takeovers(sides.x).fast,
                                      rivals_takeovers(sides.y).fast, z.middle, z.fast};
#pragma GCC unroll 4
    for (int j = 0; j < MAX_TURNS; j++) {
        bool is_event = (begin < turns[j]) & (turns[j] < end);
#pragma GCC unroll 4
        for (int earlier = 0; earlier < j; earlier++)
            is_event &= turns[earlier] != turns[j]; /* one event makes all the turns of a row */
        buckets->turns[j][i] = choose(is_event, at_start + step * turns[j], 0);
    }
}

INLINE void push_event(struct events *events, int32_t bucket, enum event_kind kind,
                       const struct ray_buckets *buckets, int i)
{
    if (bucket != 0) {
        uint32_t *words = events_append(events, bucket, kind, 2);
        words[0] = buckets->words[0][i];
        words[1] = buckets->words[1][i];
    }
}

INLINE struct ray gathered_ray(const struct gathered *rays, int i, bool is_there)
{
    const int32_t mask = -(int32_t)is_there;
    const int32_t r = rays->r[i] & mask, qs = rays->qs[i] & mask;
    return (struct ray){qs & ((1 << RAY_BITS) - 1), r, (qs >> RAY_BITS) - r};
}

/* Takes up to a block from the end of the gathered rays. The last vector is filled up with the ray
 * (0, 0, 0), which is measured and not pushed. */
INLINE bool push_rays(struct strip strip, int lead, struct gathered *rays, struct events *events)
{
    if (!events_reserve(events, BLOCK * MAX_WORDS))
        return false;
    const int length = smaller(rays->count, BLOCK), padded = whole_vectors(length);
    const int first = rays->count -= length;
    struct ray_buckets buckets;
#pragma omp simd
    for (int i = 0; i < padded; i++)
        put_ray(&buckets, i, strip, lead, gathered_ray(rays, first + i, i < length));
    struct events local = *events;
    for (int i = 0; i < length; i++) {
        if (buckets.open[i] == 0)
            continue;
        push_event(&local, buckets.open[i], EVENT_OPEN, &buckets, i);
#pragma GCC unroll 4
        for (int j = 0; j < MAX_TURNS; j++)
            if (j < 2 || strip.shape != SHAPE_CUBE) /* whose third side has one rival */
                push_event(&local, buckets.turns[j][i], EVENT_TURN, &buckets, i);
        push_event(&local, buckets.close[i], EVENT_CLOSE, &buckets, i);
    }
    *events = local;
    return true;
}

/* The least q >= r at which sign * delta, which rises from there on, has reached sign * bound.
 * Floating point proposes the larger root within less than a half, and an integer test makes it
 * exact. */
INLINE int32_t first_q(struct quadratic delta, int32_t sign, int32_t r, int32_t bound)
{
    const int32_t a = sign * delta.a, b = sign * delta.b, rest = sign * (bound - delta.c);
    const int32_t square = b * b + 4 * a * rest;
    const float root = (__builtin_sqrtf((float)larger(square, 0)) - (float)b) / (float)(2 * a);
    const int32_t q = larger((int32_t)(root + 0.5F), r); /* NOLINT: a negative root gives r */
    return q + ((a * q + b) * q < rest);
}

/* A bound on the q whose start is not past the strip's last row. There t = p + shift, where the
 * shift is `times_q` * q plus its value at q = 0, and p is at least both (1 + sqrt(2)) * q and
 * q + r + |s|. */
INLINE int32_t last_q(struct strip strip, int lead, int32_t r, int32_t s)
{
    const int32_t times_q = lead_shift(strip.shape, lead, (struct ray){1, 0, 0});
    const int32_t room = strip.last_t - lead_shift(strip.shape, lead, (struct ray){0, r, s});
    return smaller((int32_t)((float)room / (BELOW_ZONE_SLOPE + (float)times_q)),
                   (room - r - abs(s)) >> times_q);
}

/* For a block of s, the strip's rays with one r. */
struct intervals {
    _Alignas(64) int32_t first[BLOCK]; /* in the form of `qs` */
    int32_t stride[BLOCK], count[BLOCK];
};

/* With kappa = 4, all of q, r and s are odd. With kappa = 2, they must not all have one parity. */
INLINE void put_interval(struct intervals *intervals, int i, struct strip strip, int lead,
                         int32_t r, int32_t s)
{
    const int32_t low = strip.kappa * strip.base, high = low + 2 * strip.kappa * strip.columns - 1;
    const struct quadratic delta = lead_delta(strip.shape, lead, r, s);
    const int32_t sign = delta.a > 0 ? 1 : -1;
    const int32_t from = first_q(delta, sign, r, sign > 0 ? low : high);
    const int32_t to = smaller(first_q(delta, sign, r, sign > 0 ? high + 1 : low - 1) - 1,
                               last_q(strip, lead, r, s));
    const int32_t has_parity = (strip.kappa - 1) & 1 & ~(r ^ s), parity = r ^ (strip.kappa == 2);
    const int32_t q = from + ((from ^ parity) & has_parity);
    intervals->first[i] = ((s + r) << RAY_BITS) + q;
    intervals->stride[i] = 1 + has_parity;
    intervals->count[i] = choose(has_parity != 0, (to - q) >> 1, to - q) + 1;
}

/* Gathers the rays with this r and up to a block of s, and pushes them whenever they fill a block.
 * An interval holds about one ray, so all of them give their first, then their second, and so on,
 * which takes no branch. */
INLINE bool gather(struct strip strip, int lead, int32_t r, int32_t first_s, int32_t last_s,
                   struct gathered *rays, struct events *events)
{
    const int32_t stride = strip.kappa == 4 ? 2 : 1;
    const int length = smaller((last_s - first_s) / stride + 1, BLOCK);
    const int padded = whole_vectors(length);
    struct intervals intervals;
#pragma omp simd
    for (int i = 0; i < padded; i++)
        put_interval(&intervals, i, strip, lead, r, first_s + stride * smaller(i, length - 1));
    int32_t rounds = 0;
#pragma omp simd reduction(max : rounds)
    for (int i = 0; i < padded; i++)
        rounds = larger(rounds, intervals.count[i]);
    for (int32_t round = 0; round < rounds; round++) {
        int count = rays->count;
#pragma omp simd
        for (int i = 0; i < BLOCK; i++)
            rays->r[count + i] = r;
#pragma GCC unroll 4
        for (int i = 0; i < length; i++) {
            rays->qs[count] = intervals.first[i] + round * intervals.stride[i];
            count += round < intervals.count[i];
        }
        rays->count = count;
        if (count >= BLOCK && !push_rays(strip, lead, rays, events))
            return false;
    }
    return true;
}

/* The first lead needs s < 0, and it alone can have a positive delta. The other two leads of a
 * tetrahedron divide the rays between them at s = (1 - sqrt(2)) * r. */
INLINE bool find_for_lead(enum shape shape, struct strip strip, int lead, struct events *events)
{
    if (lead > 0 && strip.base > 0)
        return true;
    strip.shape = shape;
    struct gathered rays = {0};
    const int32_t odd = strip.kappa == 4, stride = 1 + odd;
    for (int32_t r = odd; r <= last_q(strip, lead, r, 0); r += stride) {
        const int32_t first_s =
            shape == SHAPE_TETRAHEDRON && lead == 1 ? -(r * ABOVE_PARTING_THOUSANDTHS / 1000) : -r;
        const int32_t last_s = lead == 0   ? -1
                               : lead == 1 ? r
                                           : -(r * BELOW_PARTING_THOUSANDTHS / 1000);
        for (int32_t s = first_s | odd; s <= last_s; s += stride * BLOCK)
            if (!gather(strip, lead, r, s, last_s, &rays, events))
                return false;
    }
    return push_rays(strip, lead, &rays, events);
}

INLINE bool find_rays(struct strip strip, struct events *events)
{
    if (strip.shape == SHAPE_CUBE)
        return find_for_lead(SHAPE_CUBE, strip, 0, events) &&
               find_for_lead(SHAPE_CUBE, strip, 1, events);
    return find_for_lead(SHAPE_TETRAHEDRON, strip, 0, events) &&
           find_for_lead(SHAPE_TETRAHEDRON, strip, 1, events) &&
           find_for_lead(SHAPE_TETRAHEDRON, strip, 2, events);
}

DEFINE_PATHS(find, *ok = find_rays(*strip, events), const struct strip *strip,
             struct events *events, bool *ok);

bool ray_events_find(const struct strip *strip, enum tally_path path, struct events *events)
{
    bool ok;
    find[path](strip, events, &ok);
    return ok;
}
