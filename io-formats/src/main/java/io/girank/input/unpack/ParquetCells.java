package io.girank.input.unpack;

import com.google.common.base.Utf8;
import java.math.BigDecimal;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType;

/** The values of a Parquet column as text. */
final class ParquetCells {
  private ParquetCells() {}

  /** Takes a column's next value. A null and a NaN are empty. */
  static String take(ColumnReader column) {
    boolean present =
        column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
    String cell = present ? text(column, column.getDescriptor().getPrimitiveType()) : "";
    column.consume();
    return cell;
  }

  private static String text(ColumnReader column, PrimitiveType type) {
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> String.valueOf(column.getBoolean());
      case INT32 -> type.stringifier().stringify(column.getInteger());
      case INT64 -> type.stringifier().stringify(column.getLong());
      case FLOAT -> real(Float.toString(column.getFloat()));
      case DOUBLE -> real(Double.toString(column.getDouble()));
      case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 -> binary(column.getBinary(), type);
    };
  }

  /** pandas makes reals of whole numbers as soon as one is missing. */
  private static String real(String digits) {
    if (digits.equals("NaN")) {
      return "";
    }
    return digits.endsWith("Infinity") ? digits : TableText.number(new BigDecimal(digits));
  }

  /** Older writers do not mark their strings. Other bytes are written in hex. */
  private static String binary(Binary value, PrimitiveType type) {
    if (type.getLogicalTypeAnnotation() == null
        && type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.BINARY
        && Utf8.isWellFormed(value.getBytes())) {
      String text = value.toStringUsingUTF8();
      if (text.indexOf(0) < 0) {
        return text;
      }
    }
    return type.stringifier().stringify(value);
  }
}
