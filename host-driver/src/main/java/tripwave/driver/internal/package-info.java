/** What the driver shares with the rest of tripwave, and with nobody else. */
package tripwave.driver.internal;
