/** What the Python package calls besides the library. It is no part of the API. */
package org.flange.cli.bridge;
