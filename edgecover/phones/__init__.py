"""The students' page, which is small and plain, and its routes. No Streamlit is behind them."""
