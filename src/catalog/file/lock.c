#include "catalog/file/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "catalog/file/database.h"
#include "support/clock.h"

/* These locks belong to a descriptor, so SQLite's unlocking leaves them alone. Where the system has
 * only the older kind, the lock on the name still holds. */
#ifndef F_OFD_SETLK
#define F_OFD_SETLK F_SETLK
#define F_OFD_GETLK F_GETLK
#endif

#define FAIL_TAKEN(error, path)                                                                    \
    FAIL_AS(error, ERROR_UNSETTLED,                                                                \
            "another build is working on '%s'; wait for it to end, and try again", path)

/* SQLite locks only bytes from 2^30 on. */
static struct flock first_byte(short type)
{
    return (struct flock){.l_type = type, .l_whence = SEEK_SET, .l_len = 1};
}

/* Whether the open file still has this name. Its last holder may have removed it. */
static bool still_named(int descriptor, const char *name)
{
    struct stat opened, named;
    return fstat(descriptor, &opened) == 0 && stat(name, &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

/* Takes the strongest lock that the descriptor allows, or closes it. Waits only for readers. */
static bool hold(int descriptor, const char *name, const char *path, struct error *error)
{
    const short type = (fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDWR ? F_WRLCK : F_RDLCK;
    const double deadline = clock_now() + WAIT_SECONDS;
    bool ok = true;
    for (struct flock wanted = first_byte(type);
         ok && fcntl(descriptor, F_OFD_SETLK, &wanted) != 0;) {
        struct flock holder = wanted;
        if ((errno != EACCES && errno != EAGAIN) || fcntl(descriptor, F_OFD_GETLK, &holder) != 0)
            ok = FAIL(error, "cannot lock '%s': %s; keep the catalog on a local disk", name,
                      strerror(errno));
        else if (holder.l_type == F_WRLCK)
            ok = FAIL_TAKEN(error, path);
        else if (!clock_pause(deadline))
            ok = FAIL(error,
                      "catalog '%s' is locked; close the program that is using it, and try again",
                      path);
    }
    if (ok && (still_named(descriptor, name) || FAIL_TAKEN(error, path)))
        return true;
    (void)close(descriptor); /* nothing was written */
    return false;
}

static bool hold_file(struct lock *lock, const char *path, struct error *error)
{
    lock->has_file = lock->file >= 0 ? hold(lock->file, path, path, error)
                                     : FAIL_AS(error, ERROR_WRONG_FILE, "cannot open '%s': %s",
                                               path, strerror(errno));
    return lock->has_file;
}

bool lock_file(struct lock *lock, const char *path, struct error *error)
{
    if (!beside_init(&lock->beside, path, error))
        return false;
    lock->file = open(path, O_RDWR | O_CLOEXEC);
    lock->created = lock->file < 0 && errno == ENOENT;
    /* A catalog that cannot be written may well have all that the build asks for. */
    if (lock->file < 0)
        lock->file = open(path, O_CLOEXEC | (lock->created ? O_RDWR | O_CREAT : O_RDONLY), 0644);
    return hold_file(lock, path, error);
}

bool lock_out_builds(struct lock *lock, const char *path, struct error *error)
{
    lock->file = open(path, O_RDONLY | O_CLOEXEC);
    return hold_file(lock, path, error);
}

bool lock_name(struct lock *lock, const char *path, struct error *error)
{
    const char *name = lock->beside.lock;
    struct stat status;
    const bool exists = lstat(name, &status) == 0;
    if (exists && (!S_ISREG(status.st_mode) || status.st_size != 0))
        return FAIL(error, "a build needs the name '%s' for its lock; move that file away", name);
    lock->name = beside_open(&lock->beside, name);
    if (lock->name < 0 && exists) /* another user's build left it */
        lock->name = open(name, O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
    lock->has_name = lock->name >= 0 ? hold(lock->name, name, path, error)
                                     : FAIL_AS(error, ERROR_WRONG_FILE, "cannot create '%s': %s",
                                               name, strerror(errno));
    return lock->has_name;
}

bool lock_has_build(const char *name)
{
    const int descriptor = open(name, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    struct flock holder = first_byte(F_WRLCK);
    const bool held = fcntl(descriptor, F_OFD_GETLK, &holder) == 0 && holder.l_type != F_UNLCK;
    (void)close(descriptor); /* nothing was written */
    return held;
}

/* If a call here fails, an empty file stays behind and blocks nothing. */
void lock_release(struct lock *lock)
{
    struct stat status;
    if (lock->has_file && lock->created && fstat(lock->file, &status) == 0 && status.st_size == 0)
        (void)unlink(lock->beside.catalog);
    if (lock->has_name)
        (void)unlink(lock->beside.lock);
    if (lock->has_name)
        (void)close(lock->name);
    if (lock->has_file)
        (void)close(lock->file);
    beside_clear(&lock->beside);
    *lock = (struct lock){0};
}
