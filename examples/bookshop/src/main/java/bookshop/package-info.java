@NullMarked
package bookshop;

import org.jspecify.annotations.NullMarked;
