/** The PDF report. The IDE borrows its formulas and verdicts, so that both show the same working. */
package org.mizan.report.internal;
