#include "app/records/store/compression.h"

#include "app/records/store/failure.h"

#include <zstd.h>

namespace sphygma::records {

QByteArray compressZstd(std::string_view text)
{
    constexpr int level = 9;
    if (text.size() > maxStoredTextBytes)
        throwError(ErrorKind::Invalid,
                   Message::tr("The recording is too long to store in the database. As text it exceeds 1 GB."));
    QByteArray bytes(static_cast<qsizetype>(ZSTD_compressBound(text.size())), Qt::Uninitialized);
    const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    if (!context) throw std::bad_alloc();
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, level);
    // A pending file has no digest in the audit trail, so only this checksum can reveal corruption.
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    const std::size_t size =
        ZSTD_compress2(context.get(), bytes.data(), static_cast<std::size_t>(bytes.size()), text.data(), text.size());
    if (ZSTD_isError(size) != 0) throwError(ErrorKind::Internal, Message::tr("The recording could not be compressed."));
    return bytes.first(static_cast<qsizetype>(size));
}

std::optional<std::string> decompressZstd(const QByteArray& bytes, std::size_t maxBytes)
{
    const auto stored = static_cast<std::size_t>(bytes.size());
    const std::size_t size = ZSTD_getFrameContentSize(bytes.constData(), stored);
    if (size > maxBytes) return std::nullopt;
    std::string text(size, '\0');
    if (ZSTD_decompress(text.data(), size, bytes.constData(), stored) != size) return std::nullopt;
    return text;
}

} // namespace sphygma::records
