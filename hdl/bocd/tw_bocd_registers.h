/* Byte offsets of the registers of tw_bocd_axil, and the fields of its results.
 * Made by: tripwave generate bocd */
#ifndef TW_BOCD_REGISTERS_H
#define TW_BOCD_REGISTERS_H

/* constant: The core's name in ASCII, first letter in the low byte. */
#define TW_BOCD_CORE_OFFSET 0x00u
#define TW_BOCD_CORE_VALUE 0x64636F62u

/* constant: Bytes in an input item. */
#define TW_BOCD_ITEM_BYTES_OFFSET 0x04u
#define TW_BOCD_ITEM_BYTES_VALUE 4u

/* constant: 32-bit words in a full result. */
#define TW_BOCD_RESULT_WORDS_OFFSET 0x08u
#define TW_BOCD_RESULT_WORDS_VALUE 4u

/* status: 1 while the core is working on input, a restart or an action. */
#define TW_BOCD_BUSY_OFFSET 0x0Cu

/* constant: The longest run length that is told apart. */
#define TW_BOCD_CAP_OFFSET 0x10u
#define TW_BOCD_CAP_VALUE 64u

/* constant: How many independent series share the core. */
#define TW_BOCD_MODELS_OFFSET 0x14u
#define TW_BOCD_MODELS_VALUE 8u

/* constant: Bits in a datum. */
#define TW_BOCD_DATA_BITS_OFFSET 0x18u
#define TW_BOCD_DATA_BITS_VALUE 16u

/* constant: Sub-bands of the interval timer, or 0 if there is none. */
#define TW_BOCD_BANDS_OFFSET 0x1Cu
#define TW_BOCD_BANDS_VALUE 0u

/* setting: -4096 log2(H), for a chance H of a change at each datum. */
#define TW_BOCD_HAZARD_OFFSET 0x20u
#define TW_BOCD_HAZARD_MIN 0u
#define TW_BOCD_HAZARD_MAX 131071u
#define TW_BOCD_HAZARD_RESET 27213u

/* setting: 4096 log2(gamma (1 - H)), in two's complement. */
#define TW_BOCD_SENSITIVITY_OFFSET 0x24u
#define TW_BOCD_SENSITIVITY_MIN 0u
#define TW_BOCD_SENSITIVITY_MAX 131071u
#define TW_BOCD_SENSITIVITY_RESET 131013u

/* setting: A variance added to every run's, in twelfths, from 1. */
#define TW_BOCD_NOISE_FLOOR_OFFSET 0x28u
#define TW_BOCD_NOISE_FLOOR_MIN 1u
#define TW_BOCD_NOISE_FLOOR_MAX 4294967295u
#define TW_BOCD_NOISE_FLOOR_RESET 1u

/* status: Items left out because they named no model. It wraps. */
#define TW_BOCD_STRAYS_OFFSET 0x30u

/* live: What has happened: 1 a write was refused, 2 an item was held, 4 a restart cut work short, 8 the alarm rose, 16 a result waited. Write a bit to clear it. */
#define TW_BOCD_FLAGS_OFFSET 0xE0u
#define TW_BOCD_FLAGS_MIN 0u
#define TW_BOCD_FLAGS_MAX 4294967295u
#define TW_BOCD_FLAGS_RESET 0u

/* status: Clocks on which an item was offered and not taken. It wraps. */
#define TW_BOCD_HELD_OFFSET 0xE4u

/* The bits of FLAGS. */
#define TW_BOCD_FLAG_ALARM 8u
#define TW_BOCD_FLAG_CUT 4u
#define TW_BOCD_FLAG_HELD 2u
#define TW_BOCD_FLAG_REFUSED 1u
#define TW_BOCD_FLAG_RESULT 16u

/* Each field's lowest bit and width, in a record of 32-bit words with the lowest first. */
#define TW_BOCD_RESULT_RUN_LENGTH_LOW 0u
#define TW_BOCD_RESULT_RUN_LENGTH_BITS 9u
#define TW_BOCD_RESULT_MODEL_LOW 9u
#define TW_BOCD_RESULT_MODEL_BITS 7u
#define TW_BOCD_RESULT_SURPRISE_LOW 16u
#define TW_BOCD_RESULT_SURPRISE_BITS 15u
#define TW_BOCD_RESULT_FULL_LOW 31u
#define TW_BOCD_RESULT_FULL_BITS 1u
#define TW_BOCD_RESULT_DATUM_LOW 32u
#define TW_BOCD_RESULT_DATUM_BITS 16u
#define TW_BOCD_RESULT_SUM_LOW 48u
#define TW_BOCD_RESULT_SUM_BITS 24u
#define TW_BOCD_RESULT_SPREAD_LOW 72u
#define TW_BOCD_RESULT_SPREAD_BITS 56u

#endif
