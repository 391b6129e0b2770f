/** The small read-only HTTP server behind the worker's health routes and the console. */
@Internal
@NullMarked
package io.flowshop.http;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
