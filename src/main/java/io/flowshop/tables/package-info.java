/** Spreadsheets and CSV files: routing tables in, dispatch lists out and in again. */
@Internal
@NullMarked
package io.flowshop.tables;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
