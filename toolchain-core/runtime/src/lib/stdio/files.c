/* Opening, closing and buffering streams. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "stream.h"

#define TEMPORARY_PATTERN "tmp00000.tmp"
#define LAST_TEMPORARY_DIGIT 7
#define ACCESS_FLAGS (O_WRONLY | O_RDWR)

int _atexit_last(void (*handler)(void));

static unsigned temporary_names_used;

static void delist(FILE *stream)
{
    for (FILE **link = &_listed_streams; *link != NULL; link = &(*link)->next) {
        if (*link == stream) {
            *link = stream->next;
            return;
        }
    }
}

static void enlist(FILE *stream)
{
    delist(stream);
    stream->next = _listed_streams;
    _listed_streams = stream;
}

/* The flags for _open, or -1. */
static int flags_for(const char *mode)
{
    bool update = strchr(mode, '+') != NULL;
    int writing = (update ? O_RDWR : O_WRONLY) | O_CREAT;

    switch (mode[0]) {
    case 'r':
        return update ? O_RDWR : O_RDONLY;
    case 'w':
        return writing | O_TRUNC | (strchr(mode, 'x') != NULL ? O_EXCL : 0);
    case 'a':
        return writing | O_APPEND;
    default:
        errno = EINVAL;
        return -1;
    }
}

static void reset(FILE *stream, int flags)
{
    stream->flags &= STREAM_ON_HEAP;
    stream->flags |= (flags & ACCESS_FLAGS) != O_WRONLY ? STREAM_READABLE : 0;
    stream->flags |= (flags & ACCESS_FLAGS) != O_RDONLY ? STREAM_WRITABLE : 0;
    stream->flags |= flags & O_APPEND ? STREAM_APPENDS : 0;
    stream->pushed = 0;
    enlist(stream);
}

static void release(FILE *stream)
{
    delist(stream);
    if (stream->flags & STREAM_ON_HEAP) {
        free(stream);
    } else {
        stream->flags = 0;
    }
}

/* Releases the stream if the file cannot be opened. */
static FILE *attach(FILE *stream, const char *name, const char *mode)
{
    int flags = flags_for(mode);

    stream->descriptor = flags < 0 ? -1 : _open(name, flags);
    if (stream->descriptor < 0) {
        release(stream);
        return NULL;
    }
    reset(stream, flags);
    return stream;
}

static char *temporary_name(char *name, unsigned number)
{
    strcpy(name, TEMPORARY_PATTERN);
    for (int i = LAST_TEMPORARY_DIGIT; number != 0; i--) {
        name[i] = (char)('0' + number % 10);
        number /= 10;
    }
    return name;
}

static int detach(FILE *stream)
{
    char name[L_tmpnam];
    int status = _stream_drain(stream);

    if (_close(stream->descriptor) != 0) {
        status = EOF;
    }
    if (stream->temporary != 0) {
        _unlink(temporary_name(name, stream->temporary - 1));
        stream->temporary = 0;
    }
    return status;
}

WEAK FILE *fopen(const char *name, const char *mode)
{
    FILE *stream = malloc(sizeof(FILE) + BUFSIZ);
    if (stream == NULL) {
        return NULL;
    }
    *stream = (FILE){.buffer = (unsigned char *)(stream + 1), .size = BUFSIZ, .flags = STREAM_ON_HEAP};
    return attach(stream, name, mode);
}

/* With no name the descriptor stays, and decides what access is really possible. */
WEAK FILE *freopen(const char *name, const char *mode, FILE *stream)
{
    if (name != NULL) {
        detach(stream);
        return attach(stream, name, mode);
    }
    int flags = flags_for(mode);
    if (flags < 0) {
        fclose(stream);
        return NULL;
    }
    unsigned buffering = stream->flags & STREAM_BY_LINE;
    fflush(stream);
    reset(stream, flags);
    stream->flags |= buffering;
    return stream;
}

WEAK int fclose(FILE *stream)
{
    int status = detach(stream);
    release(stream);
    return status;
}

/* Without a buffer from the caller, the stream keeps the one it has. */
WEAK int setvbuf(FILE *stream, char *buffer, int mode, size_t size)
{
    if ((mode != _IOFBF && mode != _IOLBF && mode != _IONBF) || fflush(stream) != 0) {
        return EOF;
    }
    if (mode == _IONBF) {
        stream->buffer = &stream->single;
        stream->size = 1;
    } else if (buffer != NULL && size > 0) {
        stream->buffer = (unsigned char *)buffer;
        stream->size = size;
    }
    stream->flags &= ~(STREAM_BY_LINE | STREAM_READING);
    stream->flags |= mode == _IOLBF ? STREAM_BY_LINE : 0;
    enlist(stream);
    return 0;
}

WEAK void setbuf(FILE *stream, char *buffer)
{
    setvbuf(stream, buffer, buffer != NULL ? _IOFBF : _IONBF, BUFSIZ);
}

WEAK int remove(const char *name)
{
    return _unlink(name);
}

WEAK int rename(const char *old, const char *new)
{
    return _rename(old, new);
}

WEAK char *tmpnam(char *name)
{
    static char own[L_tmpnam];

    while (temporary_names_used < TMP_MAX) {
        char *candidate = temporary_name(name != NULL ? name : own, temporary_names_used++);
        int descriptor = _open(candidate, O_RDONLY);
        if (descriptor < 0) {
            return candidate;
        }
        _close(descriptor);
    }
    return NULL;
}

static void close_temporary_files(void)
{
    for (FILE *stream = _listed_streams; stream != NULL;) {
        FILE *next = stream->next;
        if (stream->temporary != 0) {
            fclose(stream);
        }
        stream = next;
    }
}

WEAK FILE *tmpfile(void)
{
    static bool closer_registered;
    char name[L_tmpnam];
    FILE *stream = tmpnam(name) == NULL ? NULL : fopen(name, "w+x");

    if (stream != NULL) {
        stream->temporary = temporary_names_used;
        closer_registered = closer_registered || _atexit_last(close_temporary_files) == 0;
    }
    return stream;
}
