#include "app/exchange/formats/hierarchic_designator.h"

#include <QRegularExpression>

namespace sphygma::exchange {

HierarchicDesignator parseDesignator(const QString& text)
{
    static const QRegularExpression lone(QStringLiteral(R"(\A(?:urn:oid:)?([0-2](?:\.\d+){2,})\z)"));
    static const QRegularExpression named(QStringLiteral(R"(\A([^&^]*)[&^]([0-2](?:\.\d+)+)(?:[&^]ISO)?\z)"));
    if (const auto match = named.match(text); match.hasMatch()) return {match.captured(1), match.captured(2)};
    return {text, lone.match(text).captured(1)};
}

} // namespace sphygma::exchange
