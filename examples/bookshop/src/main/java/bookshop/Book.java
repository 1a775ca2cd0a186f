package bookshop;

public record Book(String isbn, String publisher, int inStock) {}
