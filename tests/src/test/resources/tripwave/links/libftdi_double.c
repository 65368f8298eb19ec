/* Stands in for libftdi 1.5, with its context, error codes, time-outs and order of calls.
 *
 * FOLDER/chips lists the chips on the bus, one a line: product, serial number ("-" for none), the
 * EEPROM's first word, and "free", "forbidden" or "claimed". Behind the chip FT1TEST is the model
 * at the far end of the named pipes FOLDER/usb_in and FOLDER/usb_out. Opening a chip resets it and
 * takes it from the kernel's driver, so each opening is added to FOLDER/opened.
 * No exported function calls another, since the real library may be loaded too. */

#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { kMostChips = 8, kChipBytes = 4096, kMostReadBytes = 16384, kSynchronousFifo = 0x40 };

struct chip {
  unsigned product, eeprom;
  char serial[32], state[16];
  struct ftdi_context *owner;
};

struct ftdi_device_list {
  struct ftdi_device_list *next;
  struct chip *dev;
};

/* The fields down to readbuffer_chunksize lie as in ftdi.h. */
struct ftdi_context {
  void *usb_ctx;
  struct chip *usb_dev;
  int usb_read_timeout, usb_write_timeout, type, baudrate;
  unsigned char bitbang_enabled, *readbuffer;
  unsigned readbuffer_offset, readbuffer_remaining, readbuffer_chunksize;

  struct chip chips[kMostChips];
  int chip_count, claimed, to_chip, from_chip, channel, mode, was_reset, latency;
  const char *error;
};

static int fail(struct ftdi_context *ftdi, int code, const char *error) {
  ftdi->error = error;
  return code;
}

static int if_open(struct ftdi_context *ftdi) {
  return ftdi->claimed ? 0 : fail(ftdi, -666, "USB device unavailable");
}

static int if_streaming(struct ftdi_context *ftdi) {
  if (ftdi->mode != kSynchronousFifo) return fail(ftdi, -1, "not in synchronous FIFO mode");
  return if_open(ftdi);
}

static int is(const struct chip *chip, const char *state) { return !strcmp(chip->state, state); }

static int64_t millis(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

struct ftdi_context *ftdi_new(void) {
  struct ftdi_context *ftdi = calloc(1, sizeof *ftdi);
  ftdi->usb_read_timeout = ftdi->usb_write_timeout = 5000;
  ftdi->readbuffer = malloc(kMostReadBytes);
  ftdi->readbuffer_chunksize = 4096;
  ftdi->to_chip = ftdi->from_chip = -1;
  ftdi->latency = 16;
  ftdi->error = "";
  FILE *list = fopen(FOLDER "/chips", "r");
  for (struct chip *c = ftdi->chips; ftdi->chip_count < kMostChips; c++, ftdi->chip_count++) {
    if (fscanf(list, "%x %31s %x %15s", &c->product, c->serial, &c->eeprom, c->state) != 4) break;
  }
  fclose(list);
  return ftdi;
}

static int disconnect(struct ftdi_context *ftdi) {
  if (ftdi->to_chip >= 0) close(ftdi->to_chip);
  if (ftdi->from_chip >= 0) close(ftdi->from_chip);
  ftdi->to_chip = ftdi->from_chip = -1;
  ftdi->usb_dev = NULL;
  return ftdi->claimed = 0;
}

int ftdi_usb_close(struct ftdi_context *ftdi) { return disconnect(ftdi); }

void ftdi_free(struct ftdi_context *ftdi) {
  disconnect(ftdi);
  free(ftdi->readbuffer);
  free(ftdi);
}

const char *ftdi_get_error_string(struct ftdi_context *ftdi) { return ftdi->error; }

int ftdi_set_interface(struct ftdi_context *ftdi, int channel) {
  if (ftdi->usb_dev) return fail(ftdi, -3, "the interface of an open device is fixed");
  ftdi->channel = channel;
  return 0;
}

int ftdi_usb_find_all(struct ftdi_context *ftdi, struct ftdi_device_list **list, int vendor,
                      int product) {
  int count = 0;
  *list = NULL;
  for (struct chip *chip = ftdi->chips; chip < ftdi->chips + ftdi->chip_count; chip++) {
    if (vendor != 0x0403 || product != (int)chip->product) continue;
    *list = calloc(1, sizeof **list);
    (*list)->dev = chip;
    list = &(*list)->next;
    count++;
  }
  return count;
}

void ftdi_list_free2(struct ftdi_device_list *list) {
  for (struct ftdi_device_list *next; list; list = next) {
    next = list->next;
    free(list);
  }
}

int ftdi_usb_get_strings2(struct ftdi_context *ftdi, struct chip *chip, char *maker, int maker_bytes,
                          char *product, int product_bytes, char *serial, int serial_bytes) {
  if (is(chip, "forbidden")) return fail(ftdi, -4, "libusb_open() failed");
  if (!strcmp(chip->serial, "-")) {
    return fail(ftdi, -9, "libusb_get_string_descriptor_ascii() failed");
  }
  if (maker) snprintf(maker, maker_bytes, "FTDI");
  if (product) snprintf(product, product_bytes, "USB bridge");
  if (serial) snprintf(serial, serial_bytes, "%s", chip->serial);
  return 0;
}

/* The real library is linked to libusb, so its calls are found through it. */
int libusb_open(struct chip *chip, struct chip **handle) {
  if (is(chip, "forbidden")) return -3;
  *handle = chip;
  return 0;
}

void libusb_close(struct chip *handle) { (void)handle; }

void ftdi_set_usbdev(struct ftdi_context *ftdi, struct chip *handle) { ftdi->usb_dev = handle; }

int ftdi_read_eeprom_location(struct ftdi_context *ftdi, int address, unsigned short *word) {
  if (!ftdi->usb_dev) return fail(ftdi, -2, "USB device unavailable");
  *word = address == 0 ? ftdi->usb_dev->eeprom : 0xffff;
  return 0;
}

static int claim(struct ftdi_context *ftdi, struct chip *chip) {
  if (is(chip, "forbidden")) return fail(ftdi, -4, "libusb_open() failed");
  if (is(chip, "claimed")) return fail(ftdi, -5, "unable to claim usb device");
  FILE *log = fopen(FOLDER "/opened", "a");
  fprintf(log, "%s\n", chip->serial);
  fclose(log);
  ftdi->usb_dev = chip;
  ftdi->claimed = 1;
  chip->owner = ftdi;
  if (strcmp(chip->serial, "FT1TEST")) return 0;
  ftdi->to_chip = open(FOLDER "/usb_in", O_WRONLY | O_CLOEXEC);
  ftdi->from_chip = open(FOLDER "/usb_out", O_RDONLY | O_CLOEXEC);
  fcntl(ftdi->to_chip, F_SETPIPE_SZ, kChipBytes);
  fcntl(ftdi->from_chip, F_SETPIPE_SZ, kChipBytes);
  return 0;
}

int ftdi_usb_open_dev(struct ftdi_context *ftdi, struct chip *chip) { return claim(ftdi, chip); }

int ftdi_set_bitmode(struct ftdi_context *ftdi, unsigned char mask, unsigned char mode) {
  if (mode != 0 && (mask != 0xff || ftdi->channel != 1 || !ftdi->was_reset)) {
    return fail(ftdi, -1, "FIFO mode needs all pins of channel A, after a reset");
  }
  ftdi->was_reset = 1;
  ftdi->mode = mode;
  return if_open(ftdi);
}

int ftdi_set_latency_timer(struct ftdi_context *ftdi, unsigned char latency) {
  ftdi->latency = latency;
  return latency < 1 ? fail(ftdi, -1, "latency out of range") : if_open(ftdi);
}

int ftdi_read_data_set_chunksize(struct ftdi_context *ftdi, unsigned bytes) {
  ftdi->readbuffer_chunksize = bytes < kMostReadBytes ? bytes : kMostReadBytes;
  return bytes % 512 ? fail(ftdi, -1, "a chunk must be whole packets") : 0;
}

int ftdi_setflowctrl(struct ftdi_context *ftdi, int kind) {
  return kind == 0x100 ? if_open(ftdi) : fail(ftdi, -1, "set flow control failed");
}

int ftdi_tcioflush(struct ftdi_context *ftdi) { return if_open(ftdi); }

/* A write that the chip does not take in time fails with -7, and says how much was sent. */
int libusb_bulk_transfer(struct chip *handle, unsigned char endpoint, const unsigned char *bytes,
                         int size, int *done, unsigned timeout) {
  struct {
    uint32_t count;
    unsigned char bytes[kChipBytes - sizeof(uint32_t)];
  } block;
  struct ftdi_context *ftdi = handle->owner;
  *done = 0;
  if (!ftdi || endpoint != 0x02 || if_streaming(ftdi)) return -5;
  struct pollfd chip = {ftdi->to_chip, POLLOUT, 0};
  const int64_t deadline = millis() + timeout;
  for (; *done < size; *done += block.count) {
    const size_t rest = size - *done;
    block.count = rest < sizeof block.bytes ? rest : sizeof block.bytes;
    memcpy(block.bytes, bytes + *done, block.count);
    const int64_t left = deadline - millis();
    if (poll(&chip, 1, left > 0 ? left : 0) <= 0) return -7;
    if (write(ftdi->to_chip, &block, sizeof block.count + block.count) < 0) return -4;
  }
  return 0;
}

/* Returns once it has `size` bytes, or when the latency timer passes with none. What a transfer
 * brings beyond `size` is kept for the next call. */
int ftdi_read_data(struct ftdi_context *ftdi, unsigned char *bytes, int size) {
  struct pollfd chip = {ftdi->from_chip, POLLIN, 0};
  int done = 0;
  if (if_streaming(ftdi)) return -1;
  while (done < size) {
    if (ftdi->readbuffer_remaining == 0) {
      if (poll(&chip, 1, ftdi->latency) <= 0) break;
      const ssize_t count = read(ftdi->from_chip, ftdi->readbuffer, ftdi->readbuffer_chunksize);
      if (count <= 0) return fail(ftdi, -4, "usb bulk read failed");
      ftdi->readbuffer_offset = 0;
      ftdi->readbuffer_remaining = count;
    }
    bytes[done++] = ftdi->readbuffer[ftdi->readbuffer_offset++];
    ftdi->readbuffer_remaining--;
  }
  return done;
}
