/** Numbers, units and JSON as text, spelled the same way by the analyses, reports and commands. */
package tripwave.analysis.internal.text;
