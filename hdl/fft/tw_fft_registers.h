/* Byte offsets of the registers of tw_fft_axil, and the fields of its results.
 * Made by: tripwave generate fft */
#ifndef TW_FFT_REGISTERS_H
#define TW_FFT_REGISTERS_H

/* constant: The core's name in ASCII, first letter in the low byte. */
#define TW_FFT_CORE_OFFSET 0x00u
#define TW_FFT_CORE_VALUE 0x746666u

/* constant: Bytes in an input item. */
#define TW_FFT_ITEM_BYTES_OFFSET 0x04u
#define TW_FFT_ITEM_BYTES_VALUE 4u

/* constant: 32-bit words in a full result. */
#define TW_FFT_RESULT_WORDS_OFFSET 0x08u
#define TW_FFT_RESULT_WORDS_VALUE 2u

/* status: 1 while the core is working on input, a restart or an action. */
#define TW_FFT_BUSY_OFFSET 0x0Cu

/* constant: Bits in each of I and Q. */
#define TW_FFT_SAMPLE_BITS_OFFSET 0x10u
#define TW_FFT_SAMPLE_BITS_VALUE 16u

/* constant: Samples in a frame. */
#define TW_FFT_POINTS_OFFSET 0x14u
#define TW_FFT_POINTS_VALUE 1024u

/* constant: The most bits that enter a multiplier. */
#define TW_FFT_WORD_BITS_OFFSET 0x18u
#define TW_FFT_WORD_BITS_VALUE 18u

/* constant: 0 for none, 1 for Hann, 2 for Hamming and 3 for Blackman-Harris. */
#define TW_FFT_WINDOW_OFFSET 0x1Cu
#define TW_FFT_WINDOW_VALUE 0u

/* constant: Bits in each part of a bin. */
#define TW_FFT_OUTPUT_BITS_OFFSET 0x20u
#define TW_FFT_OUTPUT_BITS_VALUE 20u

/* live: What has happened: 1 a write was refused, 2 an item was held, 4 a restart cut work short, 8 the alarm rose, 16 a result waited. Write a bit to clear it. */
#define TW_FFT_FLAGS_OFFSET 0xE0u
#define TW_FFT_FLAGS_MIN 0u
#define TW_FFT_FLAGS_MAX 4294967295u
#define TW_FFT_FLAGS_RESET 0u

/* status: Clocks on which an item was offered and not taken. It wraps. */
#define TW_FFT_HELD_OFFSET 0xE4u

/* The bits of FLAGS. */
#define TW_FFT_FLAG_ALARM 8u
#define TW_FFT_FLAG_CUT 4u
#define TW_FFT_FLAG_HELD 2u
#define TW_FFT_FLAG_REFUSED 1u
#define TW_FFT_FLAG_RESULT 16u

/* Each field's lowest bit and width, in a record of 32-bit words with the lowest first. */
#define TW_FFT_RESULT_REAL_LOW 0u
#define TW_FFT_RESULT_REAL_BITS 31u
#define TW_FFT_RESULT_IMAGINARY_LOW 32u
#define TW_FFT_RESULT_IMAGINARY_BITS 31u
#define TW_FFT_RESULT_LAST_LOW 63u
#define TW_FFT_RESULT_LAST_BITS 1u

#endif
