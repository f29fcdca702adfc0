#include "app/records/store/audit_digests.h"

#include <sodium.h>

namespace sphygma::records {
namespace {

/// Appends `kind` and `part`, prefixed with their total length and a colon.
void appendPart(std::string& content, std::string_view kind, QByteArrayView part)
{
    content.append(std::to_string(kind.size() + static_cast<std::size_t>(part.size())))
        .append(":")
        .append(kind)
        .append(part.begin(), part.end());
}

void appendValue(std::string& content, const QVariant& value)
{
    if (value.typeId() == QMetaType::QByteArray) {
        appendPart(content, "b", value.toByteArray());
    } else if (value.typeId() == QMetaType::QString) {
        appendPart(content, "t", value.toString().toUtf8());
    } else if (const double number = value.toDouble(); number >= 0 && number < 1e15 && number == std::floor(number)) {
        // This gives the same digits as the general case below, but much faster.
        appendPart(content, "n", std::to_string(static_cast<std::int64_t>(number)));
    } else {
        appendPart(content, "n", QByteArray::number(number, 'g', 17));
    }
}

QString digestToHex(const Digest& digest)
{
    if (digest == Digest{}) return QStringLiteral("-");
    return QString::fromLatin1(QByteArrayView(digest).toByteArray().toHex());
}

Digest digestFromHex(QStringView hex)
{
    Digest digest{};
    const QByteArray bytes = QByteArray::fromHex(hex.toLatin1());
    if (bytes.size() == std::ssize(digest)) std::ranges::copy(bytes, digest.begin());
    return digest;
}

Digest hashWithBlake2b(std::string_view content)
{
    Digest digest{};
    crypto_generichash(digest.data(), digest.size(), reinterpret_cast<const unsigned char*>(content.data()),
                       content.size(), nullptr, 0);
    return digest;
}

} // namespace

Digest computeDigest(const QVariantMap& fields)
{
    std::string content;
    for (const auto& [name, value] : fields.asKeyValueRange()) {
        if (value.isNull()) continue;
        appendPart(content, "", name.toUtf8());
        appendValue(content, value);
    }
    return hashWithBlake2b(content);
}

Digest computeDigest(const Fields& fields)
{
    std::vector<std::pair<std::string_view, const QVariant*>> sorted;
    for (const auto& [name, value] : fields)
        if (!value.variant().isNull()) sorted.emplace_back(name, &value.variant());
    std::ranges::sort(sorted);
    std::string content;
    for (const auto& [name, value] : sorted) {
        appendPart(content, "", name);
        appendValue(content, *value);
    }
    return hashWithBlake2b(content);
}

QString formatRowChanges(const std::vector<RowChange>& changes)
{
    QStringList lines;
    for (const RowChange& change : changes)
        lines.append(QStringList{QString::fromLatin1(toString(change.table)), QString::number(change.row),
                                 digestToHex(change.before), digestToHex(change.after)}
                         .join(u' '));
    return lines.join(u'\n');
}

std::vector<RowChange> parseRowChanges(const QString& text)
{
    std::vector<RowChange> changes;
    for (const QStringView line : QStringView(text).split(u'\n')) {
        const auto words = line.split(u' ');
        const auto table = words.size() == 4 ? parseEnum<Table>(words[0].toLatin1().toStdString()) : std::nullopt;
        if (table) changes.push_back({*table, words[1].toLongLong(), digestFromHex(words[2]), digestFromHex(words[3])});
    }
    return changes;
}

QString computeChainHash(QVariantMap entry, const QString& previous)
{
    entry[QStringLiteral("hash")] = previous;
    return digestToHex(computeDigest(entry));
}

} // namespace sphygma::records
