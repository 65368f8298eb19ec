/* Byte offsets of the registers of tw_monitor_axil, and the fields of its results.
 * Made by: tripwave generate monitor */
#ifndef TW_MONITOR_REGISTERS_H
#define TW_MONITOR_REGISTERS_H

/* constant: The core's name in ASCII, first letter in the low byte. */
#define TW_MONITOR_CORE_OFFSET 0x00u
#define TW_MONITOR_CORE_VALUE 0x696E6F6Du

/* constant: Bytes in an input item. */
#define TW_MONITOR_ITEM_BYTES_OFFSET 0x04u
#define TW_MONITOR_ITEM_BYTES_VALUE 4u

/* constant: 32-bit words in a full result. */
#define TW_MONITOR_RESULT_WORDS_OFFSET 0x08u
#define TW_MONITOR_RESULT_WORDS_VALUE 4u

/* status: 1 while the core is working on input, a restart or an action. */
#define TW_MONITOR_BUSY_OFFSET 0x0Cu

/* constant: What the core holds: 1 divergence, 2 envelope, 4 spectrum. */
#define TW_MONITOR_REDUCERS_OFFSET 0x10u
#define TW_MONITOR_REDUCERS_VALUE 7u

/* setting: Samples in each of the envelope's blocks. */
#define TW_MONITOR_BLOCK_OFFSET 0x14u
#define TW_MONITOR_BLOCK_MIN 16u
#define TW_MONITOR_BLOCK_MAX 65536u
#define TW_MONITOR_BLOCK_RESET 8192u

/* setting: Samples after a restart that only the spectrum sees. */
#define TW_MONITOR_SKIP_OFFSET 0x18u
#define TW_MONITOR_SKIP_MIN 0u
#define TW_MONITOR_SKIP_MAX 1048575u
#define TW_MONITOR_SKIP_RESET 0u

/* live: The bar for four rows of one bin, in sixteenths of the usual. */
#define TW_MONITOR_BRIEF_NARROW_OFFSET 0x1Cu
#define TW_MONITOR_BRIEF_NARROW_MIN 16u
#define TW_MONITOR_BRIEF_NARROW_MAX 255u
#define TW_MONITOR_BRIEF_NARROW_RESET 42u

/* live: The bar for four rows of four bins. */
#define TW_MONITOR_BRIEF_WIDE_OFFSET 0x20u
#define TW_MONITOR_BRIEF_WIDE_MIN 16u
#define TW_MONITOR_BRIEF_WIDE_MAX 255u
#define TW_MONITOR_BRIEF_WIDE_RESET 32u

/* live: The bar for the fading average of one bin. */
#define TW_MONITOR_SLOW_NARROW_OFFSET 0x24u
#define TW_MONITOR_SLOW_NARROW_MIN 16u
#define TW_MONITOR_SLOW_NARROW_MAX 255u
#define TW_MONITOR_SLOW_NARROW_RESET 22u

/* live: The bar for the fading average of four bins. */
#define TW_MONITOR_SLOW_WIDE_OFFSET 0x28u
#define TW_MONITOR_SLOW_WIDE_MIN 16u
#define TW_MONITOR_SLOW_WIDE_MAX 255u
#define TW_MONITOR_SLOW_WIDE_RESET 20u

/* live: With no room for results, 1 holds the input back and 0 drops results. */
#define TW_MONITOR_WAIT_OFFSET 0x2Cu
#define TW_MONITOR_WAIT_MIN 0u
#define TW_MONITOR_WAIT_MAX 1u
#define TW_MONITOR_WAIT_RESET 0u

/* status: Results dropped since the restart, and reported. It wraps. */
#define TW_MONITOR_DROPPED_OFFSET 0x30u

/* live: A block with more energy than this raises the alarm: bits 31 to 0. */
#define TW_MONITOR_LOUD_LOW_OFFSET 0x34u
#define TW_MONITOR_LOUD_LOW_MIN 0u
#define TW_MONITOR_LOUD_LOW_MAX 4294967295u
#define TW_MONITOR_LOUD_LOW_RESET 4294967295u

/* live: Bits 47 to 32 of that energy. */
#define TW_MONITOR_LOUD_HIGH_OFFSET 0x38u
#define TW_MONITOR_LOUD_HIGH_MIN 0u
#define TW_MONITOR_LOUD_HIGH_MAX 65535u
#define TW_MONITOR_LOUD_HIGH_RESET 65535u

/* live: The reducers that drive the alarm pin, with the bits of REDUCERS. */
#define TW_MONITOR_ALARM_ON_OFFSET 0x3Cu
#define TW_MONITOR_ALARM_ON_MIN 0u
#define TW_MONITOR_ALARM_ON_MAX 7u
#define TW_MONITOR_ALARM_ON_RESET 3u

/* constant: Bits in each of I and Q. */
#define TW_MONITOR_KLD_SAMPLE_BITS_OFFSET 0x40u
#define TW_MONITOR_KLD_SAMPLE_BITS_VALUE 16u

/* constant: The most bins. */
#define TW_MONITOR_KLD_MAX_BINS_OFFSET 0x44u
#define TW_MONITOR_KLD_MAX_BINS_VALUE 16u

/* constant: The longest window. */
#define TW_MONITOR_KLD_MAX_WINDOW_OFFSET 0x48u
#define TW_MONITOR_KLD_MAX_WINDOW_VALUE 4096u

/* constant: The longest period. */
#define TW_MONITOR_KLD_MAX_PERIOD_OFFSET 0x4Cu
#define TW_MONITOR_KLD_MAX_PERIOD_VALUE 65536u

/* setting: How far the reference window lies behind the test window, from 1. */
#define TW_MONITOR_KLD_PERIOD_OFFSET 0x50u
#define TW_MONITOR_KLD_PERIOD_MIN 1u
#define TW_MONITOR_KLD_PERIOD_MAX 65536u
#define TW_MONITOR_KLD_PERIOD_RESET 65536u

/* setting: The length of both windows, from 1. */
#define TW_MONITOR_KLD_WINDOW_OFFSET 0x54u
#define TW_MONITOR_KLD_WINDOW_MIN 1u
#define TW_MONITOR_KLD_WINDOW_MAX 4096u
#define TW_MONITOR_KLD_WINDOW_RESET 1024u

/* setting: The core keeps the first sample of every so many, from 1. */
#define TW_MONITOR_KLD_DECIMATION_OFFSET 0x58u
#define TW_MONITOR_KLD_DECIMATION_MIN 1u
#define TW_MONITOR_KLD_DECIMATION_MAX 65535u
#define TW_MONITOR_KLD_DECIMATION_RESET 1u

/* setting: The level at which bin 0 starts. */
#define TW_MONITOR_KLD_BIN_OFFSET_OFFSET 0x5Cu
#define TW_MONITOR_KLD_BIN_OFFSET_MIN 0u
#define TW_MONITOR_KLD_BIN_OFFSET_MAX 2047u
#define TW_MONITOR_KLD_BIN_OFFSET_RESET 708u

/* setting: Bins per level step, times 4096. */
#define TW_MONITOR_KLD_BIN_SCALE_OFFSET 0x60u
#define TW_MONITOR_KLD_BIN_SCALE_MIN 0u
#define TW_MONITOR_KLD_BIN_SCALE_MAX 4095u
#define TW_MONITOR_KLD_BIN_SCALE_RESET 49u

/* setting: The number of bins in use, less one. */
#define TW_MONITOR_KLD_TOP_BIN_OFFSET 0x64u
#define TW_MONITOR_KLD_TOP_BIN_MIN 0u
#define TW_MONITOR_KLD_TOP_BIN_MAX 15u
#define TW_MONITOR_KLD_TOP_BIN_RESET 15u

/* live: An event starts at a sum above this. */
#define TW_MONITOR_KLD_THRESHOLD_OFFSET 0x68u
#define TW_MONITOR_KLD_THRESHOLD_MIN 0u
#define TW_MONITOR_KLD_THRESHOLD_MAX 134217727u
#define TW_MONITOR_KLD_THRESHOLD_RESET 134217727u

/* live: An event ends at a sum of this or less. Above THRESHOLD, half of THRESHOLD is used. */
#define TW_MONITOR_KLD_RELEASE_OFFSET 0x6Cu
#define TW_MONITOR_KLD_RELEASE_MIN 0u
#define TW_MONITOR_KLD_RELEASE_MAX 134217727u
#define TW_MONITOR_KLD_RELEASE_RESET 134217727u

/* live: 1 gives a result for every sample; 0 only where an event starts or ends. */
#define TW_MONITOR_KLD_TRACE_OFFSET 0x70u
#define TW_MONITOR_KLD_TRACE_MIN 0u
#define TW_MONITOR_KLD_TRACE_MAX 1u
#define TW_MONITOR_KLD_TRACE_RESET 0u

/* status: 1 while an event is open. */
#define TW_MONITOR_KLD_ALARM_OFFSET 0x74u

/* status: While ALARM is 1, the largest sum of the open event. */
#define TW_MONITOR_KLD_PEAK_OFFSET 0x78u

/* status: While ALARM is 1, the samples since that peak. */
#define TW_MONITOR_KLD_PEAK_AGE_OFFSET 0x7Cu

/* constant: Samples in an input item. Above 1, positions and ages count items. */
#define TW_MONITOR_KLD_LANES_OFFSET 0x80u
#define TW_MONITOR_KLD_LANES_VALUE 1u

/* live: What has happened: 1 a write was refused, 2 an item was held, 4 a restart cut work short, 8 the alarm rose, 16 a result waited. Write a bit to clear it. */
#define TW_MONITOR_FLAGS_OFFSET 0xE0u
#define TW_MONITOR_FLAGS_MIN 0u
#define TW_MONITOR_FLAGS_MAX 4294967295u
#define TW_MONITOR_FLAGS_RESET 0u

/* status: Clocks on which an item was offered and not taken. It wraps. */
#define TW_MONITOR_HELD_OFFSET 0xE4u

/* The bits of FLAGS. */
#define TW_MONITOR_FLAG_ALARM 8u
#define TW_MONITOR_FLAG_CUT 4u
#define TW_MONITOR_FLAG_HELD 2u
#define TW_MONITOR_FLAG_REFUSED 1u
#define TW_MONITOR_FLAG_RESULT 16u

/* Each field's lowest bit and width, in a record of 32-bit words with the lowest first. */
#define TW_MONITOR_RESULT_COUNT_LOW 0u
#define TW_MONITOR_RESULT_COUNT_BITS 31u
#define TW_MONITOR_RESULT_ENERGY_LOW_LOW 0u
#define TW_MONITOR_RESULT_ENERGY_LOW_BITS 31u
#define TW_MONITOR_RESULT_KLD_SUM_LOW 0u
#define TW_MONITOR_RESULT_KLD_SUM_BITS 30u
#define TW_MONITOR_RESULT_VALUE_LOW 0u
#define TW_MONITOR_RESULT_VALUE_BITS 12u
#define TW_MONITOR_RESULT_USUAL_LOW 12u
#define TW_MONITOR_RESULT_USUAL_BITS 12u
#define TW_MONITOR_RESULT_AVERAGE_LOW 24u
#define TW_MONITOR_RESULT_AVERAGE_BITS 2u
#define TW_MONITOR_RESULT_KLD_ENDED_LOW 30u
#define TW_MONITOR_RESULT_KLD_ENDED_BITS 1u
#define TW_MONITOR_RESULT_KLD_EDGE_LOW 31u
#define TW_MONITOR_RESULT_KLD_EDGE_BITS 1u
#define TW_MONITOR_RESULT_BIN_LOW 32u
#define TW_MONITOR_RESULT_BIN_BITS 8u
#define TW_MONITOR_RESULT_ENERGY_HIGH_LOW 32u
#define TW_MONITOR_RESULT_ENERGY_HIGH_BITS 17u
#define TW_MONITOR_RESULT_KLD_PEAK_LOW 32u
#define TW_MONITOR_RESULT_KLD_PEAK_BITS 29u
#define TW_MONITOR_RESULT_REDUCER_LOW 32u
#define TW_MONITOR_RESULT_REDUCER_BITS 2u
#define TW_MONITOR_RESULT_KIND_LOW 61u
#define TW_MONITOR_RESULT_KIND_BITS 3u
#define TW_MONITOR_RESULT_FROM_LOW 64u
#define TW_MONITOR_RESULT_FROM_BITS 32u
#define TW_MONITOR_RESULT_KLD_POSITION_LOW 64u
#define TW_MONITOR_RESULT_KLD_POSITION_BITS 40u
#define TW_MONITOR_RESULT_ROW_LOW 64u
#define TW_MONITOR_RESULT_ROW_BITS 32u
#define TW_MONITOR_RESULT_SUM_I_LOW 64u
#define TW_MONITOR_RESULT_SUM_I_BITS 32u
#define TW_MONITOR_RESULT_SUM_Q_LOW 96u
#define TW_MONITOR_RESULT_SUM_Q_BITS 32u
#define TW_MONITOR_RESULT_TO_LOW 96u
#define TW_MONITOR_RESULT_TO_BITS 32u
#define TW_MONITOR_RESULT_KLD_PEAK_AGE_LOW 104u
#define TW_MONITOR_RESULT_KLD_PEAK_AGE_BITS 24u

#endif
