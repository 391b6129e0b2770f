/** What the lanes do with a record: read it, solve or forward it, and make the records that answer it. */
@Internal
@NullMarked
package io.flowshop.worker.answer;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
