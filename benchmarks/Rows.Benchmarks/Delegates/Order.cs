namespace Rows.Benchmarks.Delegates;

public enum Status { Placed, Packed, Sent, Returned }

/// <summary>Sixteen fields of mixed types.</summary>
public sealed record Order(
    long Id,
    string Customer,
    string Street,
    string City,
    string? Note,
    int Quantity,
    int? Coupon,
    short Warehouse,
    double Weight,
    double Distance,
    bool IsPaid,
    bool IsGift,
    Status Status,
    decimal Price,
    DateTime Placed,
    Guid Token)
{
    /// <summary>Each has strings of its own, so that no comparison is settled by identity.</summary>
    public static Order Sample() => new(
        1_000_001,
        new string("Ada Lovelace"),
        new string("12 St James's Square"),
        new string("London"),
        new string("Leave it at the door"),
        3,
        15,
        7,
        2.5,
        41.75,
        true,
        false,
        Status.Sent,
        129.90m,
        new DateTime(2026, 1, 15, 9, 30, 0, DateTimeKind.Utc),
        new Guid("6f9619ff-8b86-d011-b42d-00c04fc964ff"));
}

/// <summary>Half of an order's fields, in another order.</summary>
public sealed record Label(
    string Customer, string Street, string City, long Id, double Weight, int Quantity, Status Status, DateTime Placed);
