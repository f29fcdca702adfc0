#pragma once

#include <QString>

namespace sphygma::exchange {

/// HL7's hierarchic designator (HD), which identifies an authority, an application or a facility.
struct HierarchicDesignator {
    QString name;
    /// An ISO object identifier, or empty.
    QString oid;
};

/// Accepts "1.2.3", "urn:oid:1.2.3", "NAME&1.2.3&ISO" and "NAME^1.2.3^ISO". Any other text is a name. A lone OID is
/// also kept as the name, which is all that some receivers read.
HierarchicDesignator parseDesignator(const QString& text);

} // namespace sphygma::exchange
