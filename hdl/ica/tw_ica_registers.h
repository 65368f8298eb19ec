/* Byte offsets of the registers of tw_ica_axil, and the fields of its results.
 * Made by: tripwave generate ica */
#ifndef TW_ICA_REGISTERS_H
#define TW_ICA_REGISTERS_H

/* constant: The core's name in ASCII, first letter in the low byte. */
#define TW_ICA_CORE_OFFSET 0x00u
#define TW_ICA_CORE_VALUE 0x616369u

/* constant: Bytes in an input item. */
#define TW_ICA_ITEM_BYTES_OFFSET 0x04u
#define TW_ICA_ITEM_BYTES_VALUE 4u

/* constant: 32-bit words in a full result. */
#define TW_ICA_RESULT_WORDS_OFFSET 0x08u
#define TW_ICA_RESULT_WORDS_VALUE 2u

/* status: 1 while the core is working on input, a restart or an action. */
#define TW_ICA_BUSY_OFFSET 0x0Cu

/* constant: Bits in each of I and Q. */
#define TW_ICA_SAMPLE_BITS_OFFSET 0x10u
#define TW_ICA_SAMPLE_BITS_VALUE 16u

/* constant: The most bins. */
#define TW_ICA_MAX_BINS_OFFSET 0x14u
#define TW_ICA_MAX_BINS_VALUE 64u

/* constant: Bits in a counter. */
#define TW_ICA_COUNT_BITS_OFFSET 0x18u
#define TW_ICA_COUNT_BITS_VALUE 30u

/* setting: 0: items are I/Q samples. 1: their low 11 bits are event words. */
#define TW_ICA_SOURCE_OFFSET 0x20u
#define TW_ICA_SOURCE_MIN 0u
#define TW_ICA_SOURCE_MAX 1u
#define TW_ICA_SOURCE_RESET 0u

/* setting: The level or event word at which bin 0 starts. */
#define TW_ICA_BIN_OFFSET_OFFSET 0x24u
#define TW_ICA_BIN_OFFSET_MIN 0u
#define TW_ICA_BIN_OFFSET_MAX 2047u
#define TW_ICA_BIN_OFFSET_RESET 708u

/* setting: Bins per step of level or word, times 4096. */
#define TW_ICA_BIN_SCALE_OFFSET 0x28u
#define TW_ICA_BIN_SCALE_MIN 0u
#define TW_ICA_BIN_SCALE_MAX 4095u
#define TW_ICA_BIN_SCALE_RESET 196u

/* setting: The number of bins in use, less one. */
#define TW_ICA_TOP_BIN_OFFSET 0x2Cu
#define TW_ICA_TOP_BIN_MIN 0u
#define TW_ICA_TOP_BIN_MAX 63u
#define TW_ICA_TOP_BIN_RESET 63u

/* setting: How many events after a restart are only counted. */
#define TW_ICA_TRAINING_OFFSET 0x30u
#define TW_ICA_TRAINING_MIN 0u
#define TW_ICA_TRAINING_MAX 536870911u
#define TW_ICA_TRAINING_RESET 0u

/* setting: After training, counts are 0: frozen, 1: endless, 2: forgetting. */
#define TW_ICA_MEMORY_OFFSET 0x34u
#define TW_ICA_MEMORY_MIN 0u
#define TW_ICA_MEMORY_MAX 2u
#define TW_ICA_MEMORY_RESET 0u

/* setting: Forgetting halves the counts when their total is 2 to this. */
#define TW_ICA_SPAN_BITS_OFFSET 0x38u
#define TW_ICA_SPAN_BITS_MIN 6u
#define TW_ICA_SPAN_BITS_MAX 29u
#define TW_ICA_SPAN_BITS_RESET 29u

/* live: An event is surprising above this, in 256ths of a bit. */
#define TW_ICA_THRESHOLD_OFFSET 0x3Cu
#define TW_ICA_THRESHOLD_MIN 0u
#define TW_ICA_THRESHOLD_MAX 8191u
#define TW_ICA_THRESHOLD_RESET 8191u

/* live: An alarm needs this many surprising events in a row, from 1. */
#define TW_ICA_RUN_LENGTH_OFFSET 0x40u
#define TW_ICA_RUN_LENGTH_MIN 1u
#define TW_ICA_RUN_LENGTH_MAX 256u
#define TW_ICA_RUN_LENGTH_RESET 3u

/* live: 1 gives a result for every event; 0 only where an alarm begins or ends. */
#define TW_ICA_TRACE_OFFSET 0x44u
#define TW_ICA_TRACE_MIN 0u
#define TW_ICA_TRACE_MAX 1u
#define TW_ICA_TRACE_RESET 0u

/* action: Selects a bin, and fetches its count into COUNT. */
#define TW_ICA_BIN_OFFSET 0x48u
#define TW_ICA_BIN_MIN 0u
#define TW_ICA_BIN_MAX 63u
#define TW_ICA_BIN_RESET 0u

/* action: Adds so many events to the selected bin. This loads trained counts. */
#define TW_ICA_ADD_OFFSET 0x4Cu
#define TW_ICA_ADD_MIN 0u
#define TW_ICA_ADD_MAX 536870911u
#define TW_ICA_ADD_RESET 0u

/* status: The count that the last write to BIN or ADD left in its bin. */
#define TW_ICA_COUNT_OFFSET 0x50u

/* status: The sum of the counts. */
#define TW_ICA_TOTAL_OFFSET 0x54u

/* status: 1 while an alarm is open. */
#define TW_ICA_ALARM_OFFSET 0x58u

/* status: While ALARM is 1, the most information in the run. */
#define TW_ICA_PEAK_OFFSET 0x5Cu

/* live: What has happened: 1 a write was refused, 2 an item was held, 4 a restart cut work short, 8 the alarm rose, 16 a result waited. Write a bit to clear it. */
#define TW_ICA_FLAGS_OFFSET 0xE0u
#define TW_ICA_FLAGS_MIN 0u
#define TW_ICA_FLAGS_MAX 4294967295u
#define TW_ICA_FLAGS_RESET 0u

/* status: Clocks on which an item was offered and not taken. It wraps. */
#define TW_ICA_HELD_OFFSET 0xE4u

/* The bits of FLAGS. */
#define TW_ICA_FLAG_ALARM 8u
#define TW_ICA_FLAG_CUT 4u
#define TW_ICA_FLAG_HELD 2u
#define TW_ICA_FLAG_REFUSED 1u
#define TW_ICA_FLAG_RESULT 16u

/* Each field's lowest bit and width, in a record of 32-bit words with the lowest first. */
#define TW_ICA_RESULT_INFORMATION_LOW 0u
#define TW_ICA_RESULT_INFORMATION_BITS 13u
#define TW_ICA_RESULT_PEAK_LOW 13u
#define TW_ICA_RESULT_PEAK_BITS 13u
#define TW_ICA_RESULT_ALARM_LOW 28u
#define TW_ICA_RESULT_ALARM_BITS 1u
#define TW_ICA_RESULT_BEGINS_LOW 29u
#define TW_ICA_RESULT_BEGINS_BITS 1u
#define TW_ICA_RESULT_ENDS_LOW 30u
#define TW_ICA_RESULT_ENDS_BITS 1u
#define TW_ICA_RESULT_EDGE_LOW 31u
#define TW_ICA_RESULT_EDGE_BITS 1u
#define TW_ICA_RESULT_POSITION_LOW 32u
#define TW_ICA_RESULT_POSITION_BITS 32u

#endif
