/** Charts as drawings. Only Mizan's own bundles may use it. */
package org.mizan.core.chart;
