/* Stands in for libftdi1, with its signatures, error codes and order of calls. The chip is the
 * model at the far end of the named pipes FOLDER/usb_in and FOLDER/usb_out: an FT232H with the
 * serial number FT1TEST. Two more serial numbers stand for chips that cannot be had.
 * No exported function calls another, since the real library may be loaded too. */

#include <fcntl.h>
#include <poll.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct ftdi_context {
  int to_chip, from_chip, channel, mode, was_reset, latency;
  const char *error;
};

static int fail(struct ftdi_context *ftdi, int code, const char *error) {
  ftdi->error = error;
  return code;
}

static int if_open(struct ftdi_context *ftdi) {
  return ftdi->to_chip < 0 ? fail(ftdi, -666, "USB device unavailable") : 0;
}

static int if_streaming(struct ftdi_context *ftdi) {
  return ftdi->mode == 0x40 ? if_open(ftdi) : fail(ftdi, -1, "not in synchronous FIFO mode");
}

struct ftdi_context *ftdi_new(void) {
  struct ftdi_context *ftdi = calloc(1, sizeof *ftdi);
  ftdi->to_chip = ftdi->from_chip = -1;
  ftdi->latency = 16;
  ftdi->error = "";
  return ftdi;
}

static int disconnect(struct ftdi_context *ftdi) {
  if (ftdi->to_chip >= 0) close(ftdi->to_chip);
  if (ftdi->from_chip >= 0) close(ftdi->from_chip);
  ftdi->to_chip = ftdi->from_chip = -1;
  return 0;
}

int ftdi_usb_close(struct ftdi_context *ftdi) { return disconnect(ftdi); }

void ftdi_free(struct ftdi_context *ftdi) {
  disconnect(ftdi);
  free(ftdi);
}

const char *ftdi_get_error_string(struct ftdi_context *ftdi) { return ftdi->error; }

int ftdi_set_interface(struct ftdi_context *ftdi, int channel) {
  if (ftdi->to_chip >= 0) return fail(ftdi, -3, "the interface of an open device is fixed");
  ftdi->channel = channel;
  return 0;
}

int ftdi_usb_open_desc(struct ftdi_context *ftdi, int vendor, int product, const char *description,
                       const char *serial) {
  if (vendor != 0x0403 || product != 0x6014 || description) return fail(ftdi, -3, "not found");
  if (serial && !strcmp(serial, "FORBIDDEN")) return fail(ftdi, -4, "usb_open() failed");
  if (serial && !strcmp(serial, "CLAIMED")) return fail(ftdi, -5, "unable to claim usb device");
  if (serial && strcmp(serial, "FT1TEST")) return fail(ftdi, -3, "not found");
  ftdi->to_chip = open(FOLDER "/usb_in", O_WRONLY | O_CLOEXEC);
  ftdi->from_chip = open(FOLDER "/usb_out", O_RDONLY | O_CLOEXEC);
  return if_open(ftdi);
}

int ftdi_set_bitmode(struct ftdi_context *ftdi, unsigned char mask, unsigned char mode) {
  if (mode != 0 && (mask != 0xff || ftdi->channel != 1 || !ftdi->was_reset)) {
    return fail(ftdi, -1, "FIFO mode needs all pins of channel A, after a reset");
  }
  ftdi->was_reset = 1;
  ftdi->mode = mode;
  return if_open(ftdi);
}

int ftdi_set_latency_timer(struct ftdi_context *ftdi, unsigned char millis) {
  ftdi->latency = millis;
  return millis < 1 ? fail(ftdi, -1, "latency out of range") : if_open(ftdi);
}

int ftdi_read_data_set_chunksize(struct ftdi_context *ftdi, unsigned bytes) {
  return bytes % 512 ? fail(ftdi, -1, "a chunk must be whole packets") : 0;
}

int ftdi_write_data_set_chunksize(struct ftdi_context *ftdi, unsigned bytes) {
  return bytes ? 0 : fail(ftdi, -1, "a chunk cannot be empty");
}

int ftdi_setflowctrl(struct ftdi_context *ftdi, int kind) {
  return kind == 0x100 ? if_open(ftdi) : fail(ftdi, -1, "set flow control failed");
}

int ftdi_tcioflush(struct ftdi_context *ftdi) { return if_open(ftdi); }

int ftdi_write_data(struct ftdi_context *ftdi, const unsigned char *bytes, int size) {
  const uint32_t count = size;
  if (if_streaming(ftdi)) return -1;
  if (write(ftdi->to_chip, &count, sizeof count) != sizeof count ||
      write(ftdi->to_chip, bytes, size) != size) {
    return fail(ftdi, -1, "usb bulk write failed");
  }
  return size;
}

/* Returns once it has `size` bytes, or when the latency timer passes with none. */
int ftdi_read_data(struct ftdi_context *ftdi, unsigned char *bytes, int size) {
  struct pollfd chip = {ftdi->from_chip, POLLIN, 0};
  int done = 0;
  if (if_streaming(ftdi)) return -1;
  while (done < size && poll(&chip, 1, ftdi->latency) > 0) {
    const ssize_t count = read(ftdi->from_chip, bytes + done, size - done);
    if (count <= 0) return fail(ftdi, -4, "usb bulk read failed");
    done += count;
  }
  return done;
}
