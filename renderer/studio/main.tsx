import '../reader/theme.css';
