/** Input as people save it: decoding, places for messages, and exact numbers. */
package org.latticount.internal.text;
