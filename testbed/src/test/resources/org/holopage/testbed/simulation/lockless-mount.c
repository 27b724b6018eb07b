/* Preloaded, this makes every file system one without locks, and logs each sync and rename to $CALLS. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void note(const char *call, const char *path) {
  FILE *log = fopen(getenv("CALLS"), "a");
  fprintf(log, "%s %s\n", call, path);
  fclose(log);
}

int fcntl(int file, int command, ...) {
  va_list rest;
  va_start(rest, command);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  if (command == F_SETLK || command == F_SETLKW) {
    errno = ENOLCK;
    return -1;
  }
  return ((int (*)(int, int, ...))dlsym(RTLD_NEXT, "fcntl"))(file, command, argument);
}

int fcntl64(int file, int command, ...) __attribute__((alias("fcntl")));

int fdatasync(int file) {
  char link[32], path[4096] = {0};
  snprintf(link, sizeof link, "/proc/self/fd/%d", file);
  if (readlink(link, path, sizeof path - 1) > 0) note("sync", path);
  return 0;
}

int fsync(int file) { return fdatasync(file); }

int rename(const char *from, const char *to) {
  note("rename", from);
  return renameat(AT_FDCWD, from, AT_FDCWD, to);
}
