/**
 * Excel workbooks. A sheet is handed on as tab-separated text, so it means just what the same table
 * would in a CSV file. Internal.
 */
@NullMarked
package org.stableinfluence.format.workbook;

import org.jspecify.annotations.NullMarked;
