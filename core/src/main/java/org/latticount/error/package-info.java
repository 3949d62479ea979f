/** The reasons for which a question gets no answer. All are unchecked. */
package org.latticount.error;
