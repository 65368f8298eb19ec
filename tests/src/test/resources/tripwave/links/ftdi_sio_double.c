/* Preloaded, this answers TIOCGSERIAL and TIOCSSERIAL as Linux's usb-serial and ftdi_sio do for a
 * user who is not root. The bridge's latency timer is the first byte of FOLDER/latency. */

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/serial.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { kCloseDelay = 50, kClosingWait = 3000, kUsualLatency = 16 };

static int flags;

static int set_serial(const struct serial_struct *wanted) {
  if (wanted->close_delay != kCloseDelay || wanted->closing_wait != kClosingWait ||
      ((wanted->flags ^ flags) & ~ASYNC_USR_MASK)) {
    errno = EPERM;
    return -1;
  }
  flags = wanted->flags;
  const char latency = flags & ASYNC_LOW_LATENCY ? 1 : kUsualLatency;
  const int file = open(FOLDER "/latency", O_WRONLY);
  const ssize_t count = write(file, &latency, 1);
  close(file);
  return count == 1 ? 0 : -1;
}

int ioctl(int file, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  struct serial_struct *settings = va_arg(rest, void *);
  va_end(rest);
  if (request != TIOCGSERIAL && request != TIOCSSERIAL) {
    return syscall(SYS_ioctl, file, request, settings);
  }
  if (!isatty(file)) return -1;
  if (request == TIOCSSERIAL) return set_serial(settings);
  memset(settings, 0, sizeof *settings);
  settings->flags = flags;
  settings->close_delay = kCloseDelay;
  settings->closing_wait = kClosingWait;
  return 0;
}
