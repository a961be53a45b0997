/**
 * Excel workbooks. Start at {@link dev.tricover.io.internal.workbook.SheetReader}, which picks a
 * sheet and reads its rows as a table. fastexcel parses them, once {@link
 * dev.tricover.io.internal.workbook.WorkbookScan} has checked what it would take on trust. Not
 * public API.
 */
@NullMarked
package dev.tricover.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
