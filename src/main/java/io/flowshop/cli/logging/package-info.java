/** Sets Logback up in code, so that the library jar carries no logging configuration. */
@Internal
@NullMarked
package io.flowshop.cli.logging;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
