/** Lists, installs and removes plug-ins through p2. Only for Mizan's own bundles. */
package org.mizan.install;
